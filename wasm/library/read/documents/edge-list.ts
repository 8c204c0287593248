import { checkEdges } from "../limits.js";

const endsPerBlock = 1 << 14;

/** Edges between numbers, kept in blocks so that growing copies nothing. */
export class EdgeList {
  length = 0;
  readonly #blocks: Uint32Array[] = [];
  #block = new Uint32Array(0);

  add(from: number, to: number): void {
    const at = (2 * this.length) % endsPerBlock;
    if (at === 0) {
      this.#block = new Uint32Array(endsPerBlock);
      this.#blocks.push(this.#block);
    }
    this.#block[at] = from;
    this.#block[at + 1] = to;
    checkEdges(++this.length);
  }

  /** Gives up each block, with its ends replaced by their vertices. */
  *drain(vertices: readonly number[]): Generator<Uint32Array> {
    const moved = vertices.some((vertex, end) => vertex !== end);
    for (let rest = 2 * this.length; rest > 0; rest -= endsPerBlock) {
      const ends = this.#blocks.shift()?.subarray(0, rest) ?? new Uint32Array();
      for (let at = 0; moved && at < ends.length; at++) ends[at] = vertices[ends[at] ?? 0] ?? 0;
      yield ends;
    }
  }
}
