import type { Built } from "../read/bindings.js";
import type { Graph } from "../types/graph.js";

/** A graph as the engine has checked it, in the forms that writers walk. */
export class Listing {
  readonly vertices: number;
  readonly labels: readonly string[];
  /** Exact decimals; absent where all are 1. */
  readonly weights?: readonly string[];
  readonly loops: Uint32Array;
  readonly #ends: Uint32Array;
  readonly #coordinates: Graph["coordinates"];

  constructor(built: Built, { coordinates }: Graph) {
    const placed = coordinates?.length === 2 * built.vertices && coordinates.every(Number.isFinite);
    this.#coordinates = placed ? coordinates : undefined;
    this.vertices = built.vertices;
    this.labels = Array.from<number | string, string>(built.labels, String);
    this.weights = built.weights && Array.from<number | string, string>(built.weights, String);
    this.loops = built.loops;
    this.#ends = built.edges;
  }

  /** Without the loops. */
  get edgeCount(): number {
    return this.#ends.length / 2;
  }

  /** Each edge once and in ascending order, without the loops. */
  *edges(): Generator<[number, number]> {
    const ends = this.#ends;
    for (let at = 0; at < ends.length; at += 2) yield [ends[at] ?? 0, ends[at + 1] ?? 0];
  }

  *edgesAndLoops(): Generator<[number, number]> {
    yield* this.edges();
    for (const vertex of this.loops) yield [vertex, vertex];
  }

  /** For each vertex; a loop, like any edge, is listed at both its ends. */
  neighbours(): number[][] {
    const lists = this.labels.map((): number[] => []);
    for (const [from, to] of this.edgesAndLoops()) {
      lists[from]?.push(to);
      lists[to]?.push(from);
    }
    return lists;
  }

  /** The weight and the coordinates, as far as the graph has them. */
  attributes(vertex: number): [name: string, value: string][] {
    const [x, y] = [0, 1].map((axis) => this.#coordinates?.[2 * vertex + axis]);
    const values = { weight: this.weights?.[vertex], x, y };
    return Object.entries(values).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, String(value)]],
    );
  }
}
