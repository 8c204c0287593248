import type { ReadOptions } from "../../types/graph.js";
import type { Builder } from "../builder.js";
import { excerpt, placed } from "../faults.js";
import { Attributes } from "./attributes.js";
import { EdgeList } from "./edge-list.js";
import { IdIndex, idsPerBatch } from "./id-index.js";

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

/** What a document holds, gathered in any order: an edge may come before its vertices. */
export class Network {
  readonly attributes: Attributes;
  edgeWeights = 0;
  furtherGraphs = 0;
  /** Every id gets a number here when it first occurs. That is what an edge's end is. */
  readonly #index = new IdIndex();
  /** For each end: its vertex, or -1 until it is listed; and its line. */
  readonly #vertices: number[] = [];
  readonly #lines: number[] = [];
  /** For each vertex, its end. */
  readonly #listed: number[] = [];
  readonly #edges = new EdgeList();
  #waiting: string[] = [];
  #waitingLines: number[] = [];

  constructor(
    private readonly options: ReadOptions,
    private readonly conventions: Conventions = {},
  ) {
    this.attributes = new Attributes([
      options.labelColumn,
      options.weightColumn,
      conventions.label,
    ]);
  }

  get size(): number {
    return this.#listed.length;
  }

  /** What `addEdge` takes for this id, whether it is listed yet or not. */
  end(id: string, line: number): number {
    this.#lookUp();
    return this.#note(this.#index.add(id), line);
  }

  /** Lists a vertex, and returns its place in the order. That is also its end if no edge came first. */
  addVertex(id: string, line: number): number {
    const end = this.end(id, line);
    if (this.#vertices[end] !== -1) throw new Error(`the vertex ${excerpt(id)} is listed twice`);
    this.#vertices[end] = this.size;
    this.#lines[end] = line;
    return this.#listed.push(end) - 1;
  }

  addEdge(from: number, to: number): void {
    this.#edges.add(from, to);
  }

  /** An edge between ids. They are looked up many at a time, which is faster. */
  link(from: string, to: string, line: number): void {
    this.#waitingLines.push(line);
    if (this.#waiting.push(from, to) === idsPerBatch) this.#lookUp();
  }

  #lookUp(): void {
    if (this.#waiting.length === 0) return;
    const ends = this.#index.addAll(this.#waiting);
    for (let at = 0; at < this.#waiting.length; at += 2) {
      const line = this.#waitingLines[at >> 1] ?? 0;
      this.addEdge(this.#note(ends[at] ?? 0, line), this.#note(ends[at + 1] ?? 0, line));
    }
    this.#waiting = [];
    this.#waitingLines = [];
  }

  #note(end: number, line: number): number {
    if (end === this.#vertices.length) {
      this.#vertices.push(-1);
      this.#lines.push(line);
    }
    return end;
  }

  handTo(builder: Builder): void {
    this.#lookUp();
    const { label, origin = "the attribute {}", unit = "line", closed } = this.conventions;
    const explain = (end: number, fault: unknown) => placed(`${unit} ${this.#lines[end]}`, fault);
    builder.warnOf(this.furtherGraphs, "further graph was", "further graphs were", "ignored");
    const { ids } = this.#index;
    builder.warnOf(ids.length - this.size, "vertex occurs", "vertices occur", "only in edges");
    for (const [end, id] of ids.entries()) {
      if (this.#vertices[end] !== -1) continue;
      if (closed) throw explain(end, `no node has the id ${excerpt(id)}`);
      this.addVertex(id, 0);
    }

    const inOrder = this.#listed.every((end, vertex) => end === vertex);
    const ordered = inOrder ? ids : this.#listed.map((end) => ids[end] ?? "");
    const labels = this.attributes.labels(ordered, builder, this.options.labelColumn, label);
    if (labels.some((text) => text.includes("\0")))
      throw new Error("a label holds a null character");
    builder.listAll(labels);
    this.attributes.weigh(builder, origin, (vertex, fault) =>
      explain(this.#listed[vertex] ?? 0, fault),
    );
    this.attributes.place(builder, labels.length);

    for (const ends of this.#edges.drain(this.#vertices)) builder.addEdges(ends);
    builder.ignoreEdgeWeights(this.edgeWeights);
  }
}
