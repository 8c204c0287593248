import type { ReadOptions } from "../../types/graph.js";
import type { Builder } from "../builder.js";
import { excerpt, placed } from "../faults.js";
import { checkEdges, checkVertices } from "../limits.js";
import { Attributes } from "./attributes.js";

/** How one format differs from the others. */
export interface Conventions {
  /** The attribute that holds the labels unless the user names one. */
  readonly label?: string;
  /** Describes an attribute, with {} for its name. */
  readonly origin?: string;
  /** What the numbers that locate a vertex count; lines unless given. */
  readonly unit?: string;
  /** Whether an edge may end only at a vertex that the file lists. */
  readonly closed?: boolean;
}

const endsPerBlock = 1 << 16;

/** What a document holds, gathered in any order: an edge may come before its vertices. */
export class Network {
  readonly attributes = new Attributes();
  edgeWeights = 0;
  furtherGraphs = 0;
  readonly #ids: string[] = [];
  readonly #lines: number[] = [];
  readonly #vertices = new Map<string, number>();
  /** Ids that an edge named before they were listed. Their `end` is negative until then. */
  readonly #awaited = new Map<string, { end: number; line: number }>();
  readonly #blocks: Int32Array[] = [];
  #block = new Int32Array(0);
  #ends = 0;

  constructor(private readonly conventions: Conventions = {}) {}

  get size(): number {
    return this.#ids.length;
  }

  find(id: string): number | undefined {
    return this.#vertices.get(id);
  }

  /** Lists a vertex, and returns its place in the order. */
  addVertex(id: string, line: number): number {
    if (this.#vertices.has(id)) throw new Error(`the vertex ${excerpt(id)} is listed twice`);
    checkVertices(this.#ids.push(id));
    this.#vertices.set(id, this.#lines.length);
    return this.#lines.push(line) - 1;
  }

  /** What `addEdge` takes for this id, whether it is listed yet or not. */
  end(id: string, line: number): number {
    const known = this.#vertices.get(id) ?? this.#awaited.get(id)?.end;
    if (known !== undefined) return known;
    const end = ~this.#awaited.size;
    checkVertices(this.#awaited.set(id, { end, line }).size);
    return end;
  }

  addEdge(from: number, to: number): void {
    checkEdges(this.#ends / 2 + 1);
    const at = this.#ends % endsPerBlock;
    if (at === 0) {
      this.#block = new Int32Array(endsPerBlock);
      this.#blocks.push(this.#block);
    }
    this.#block[at] = from;
    this.#block[at + 1] = to;
    this.#ends += 2;
  }

  handTo(builder: Builder, { labelColumn }: ReadOptions): void {
    const { label, origin = "the attribute {}", unit = "line", closed } = this.conventions;
    builder.warnOf(this.furtherGraphs, "further graph was", "further graphs were", "ignored");
    const listed = this.#ids.length;
    const late = Array.from(this.#awaited, ([id, { line }]) => {
      if (!closed || this.#vertices.has(id)) return this.find(id) ?? this.addVertex(id, line);
      throw placed(`${unit} ${line}`, `no node has the id ${excerpt(id)}`);
    });
    builder.warnOf(this.#ids.length - listed, "vertex occurs", "vertices occur", "only in edges");

    const labels = this.attributes.labels(this.#ids, builder, labelColumn, label);
    if (labels.some((text) => text.includes("\0")))
      throw new Error("a label holds a null character");
    builder.listAll(labels);
    this.attributes.weigh(builder, origin, (vertex, fault) =>
      placed(`${unit} ${this.#lines[vertex]}`, fault),
    );
    this.attributes.place(builder, labels.length);

    for (const [index, block] of this.#blocks.entries()) {
      const ends = block.subarray(0, this.#ends - index * endsPerBlock);
      const known = late.length > 0 ? ends.map((end) => (end < 0 ? (late[~end] ?? 0) : end)) : ends;
      builder.addEdges(new Uint32Array(known.buffer, 0, known.length));
    }
    for (let edge = 0; edge < this.edgeWeights; edge++) builder.ignoreEdgeWeight();
  }
}
