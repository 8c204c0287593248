import { unwrap } from "../engine.js";
import type { Format, ReadOptions } from "../types/graph.js";
import type {
  BuilderHandle,
  Column,
  GraphBindings,
  InstanceHandle,
  PairColumns,
  Taken,
} from "./bindings.js";
import { Places } from "./places.js";

const encoder = new TextEncoder();
const itemsPerCall = 1 << 14;

/** The engine's builder, with errors thrown and with edges handed over in bulk. */
export class Builder {
  readonly options: ReadOptions;
  /** The format that the loaded content seems to have. */
  detected: Format | undefined;
  /** The graph's own file had a use for `labelColumn`, so it is not meant for a node table. */
  labelledByColumn = false;
  readonly places = new Places();
  readonly #handle: BuilderHandle;
  readonly #vertices = new Map<string, number>();
  #ends?: Uint32Array;
  #waiting = 0;
  #halves = false;

  constructor(engine: GraphBindings, options: ReadOptions) {
    const { weights = "file", weightColumn = "", round, vertices } = options;
    this.options = options;
    this.#handle = new engine.Builder();
    const fault = this.#handle.configure({ weights, weightColumn, round, vertices });
    if (fault) this.delete();
    unwrap(fault);
  }

  /** Takes in a file's content, and says which format it has. */
  load(content: Uint8Array): Format | undefined {
    this.#fill(content);
    this.detected = unwrap(this.#handle.detect()) || undefined;
    return this.detected;
  }

  /** Reads the loaded content with one of the engine's readers. */
  read(format: Format): void {
    unwrap(this.#handle.read(format));
  }

  size(): number {
    return this.#handle.size();
  }

  declare(count: number, firstId: number): void {
    unwrap(this.#handle.declare(count, firstId));
  }

  /** New vertices, which keep their order. */
  listAll(labels: readonly string[] | Uint32Array): void {
    for (let at = 0; at < labels.length; at += itemsPerCall) {
      this.#fillWithTexts(labels.slice(at, at + itemsPerCall));
      unwrap(this.#handle.listAll());
    }
  }

  /** The vertex with this label, created if need be. */
  named(label: string): number {
    let vertex = this.#vertices.get(label);
    if (vertex === undefined) {
      vertex = unwrap(this.#handle.named(label));
      this.#vertices.set(label, vertex);
    }
    return vertex;
  }

  /** Those so far, in their order. */
  labels(): string[] {
    return unwrap(this.#handle.labels());
  }

  /** Whether the file said how many vertices there are, and only numbered them. */
  isCounted(): boolean {
    return this.#handle.isCounted();
  }

  /** Makes "7" of "7.0", if every label is a whole number. Vertices may change their places. */
  spellNumbersPlainly(): void {
    this.#flush();
    this.#vertices.clear();
    unwrap(this.#handle.spellNumbersPlainly());
  }

  has(label: string): boolean {
    return this.#vertices.has(label) || unwrap(this.#handle.has(label));
  }

  addEdge(from: number, to: number): void {
    this.#ends ??= new Uint32Array(itemsPerCall);
    this.#ends[this.#waiting++] = from;
    this.#ends[this.#waiting++] = to;
    if (this.#waiting === itemsPerCall) this.#flush();
  }

  /** From now on, each edge is expected at both of its ends. */
  expectHalves(): void {
    this.#halves = true;
  }

  addEdges(ends: Uint32Array): void {
    this.#fill(new Uint8Array(ends.buffer, ends.byteOffset, ends.byteLength));
    unwrap(this.#handle.addEdges(this.#halves));
  }

  /** Takes lines of a table for as long as they are plain. */
  addPlainPairs(utf8: Uint8Array, columns: PairColumns): Taken {
    this.#fill(utf8);
    return unwrap(this.#handle.addPlainPairs(columns));
  }

  ignoreEdgeWeights(count: number): void {
    this.#handle.ignoreEdgeWeights(count);
  }

  weigh(vertex: number, weight: string): void {
    unwrap(this.#handle.weigh(vertex, weight));
  }

  weighAll(weights: Joinable): void {
    this.#fillWithTexts(weights);
    unwrap(this.#handle.weighAll());
  }

  /** The position of the column that holds the weights, or -1. `origin` has {} for its name. */
  chooseWeights(columns: readonly Column[], origin: string, fallback = -1): number {
    return unwrap(this.#handle.chooseWeights(columns, origin, fallback));
  }

  beginWeightsFile(name: string): void {
    this.#flush();
    this.#vertices.clear(); // The engine now puts them in their final order.
    unwrap(this.#handle.beginWeightsFile(name));
  }

  expectWeights(count: number): void {
    unwrap(this.#handle.expectWeights(count));
  }

  warn(text: string): void {
    unwrap(this.#handle.warn(text));
  }

  /** Says nothing for a count of 0. */
  warnOf(count: number, one: string, many: string, ending: string): void {
    if (count > 0) this.warn(`${count} ${count === 1 ? one : many} ${ending}`);
  }

  finish(): InstanceHandle {
    this.#flush();
    return unwrap(this.#handle.finish());
  }

  delete(): void {
    this.#handle.delete();
  }

  #flush(): void {
    if (this.#ends) this.addEdges(this.#ends.subarray(0, this.#waiting));
    this.#waiting = 0;
  }

  #fill(bytes: Uint8Array): void {
    unwrap(this.#handle.buffer(bytes.length)).set(bytes);
  }

  #fillWithTexts(items: Joinable): void {
    this.#fill(encoder.encode(items.length > 0 ? `${items.join("\0")}\0` : ""));
  }
}

interface Joinable {
  readonly length: number;
  join(separator: string): string;
}
