/** Where a file draws its vertices. */
export class Places {
  /** As x, y, x, y, … for vertices that keep their order. */
  readonly #listed: number[] = [];
  readonly #labelled = new Map<string, readonly [x: number, y: number]>();

  /** Takes a listed vertex, or the label of one whose place in the order may yet change. */
  set(vertex: number | string, x: number, y: number): void {
    if (!Number.isFinite(x + y)) return;
    if (typeof vertex === "string") this.#labelled.set(vertex, [x, y]);
    else {
      this.#listed[2 * vertex] = x;
      this.#listed[2 * vertex + 1] = y;
    }
  }

  /** For the finished graph's labels. Nothing unless every vertex has its place. */
  coordinatesOf(labels: ArrayLike<number | string>): Float64Array | undefined {
    if (this.#listed.length + this.#labelled.size === 0) return undefined;
    const coordinates = new Float64Array(2 * labels.length);
    for (let vertex = 0; vertex < labels.length; vertex++) {
      const place =
        this.#labelled.size > 0 ? this.#labelled.get(String(labels[vertex])) : undefined;
      const x = place?.[0] ?? this.#listed[2 * vertex];
      if (x === undefined) return undefined;
      coordinates[2 * vertex] = x;
      coordinates[2 * vertex + 1] = place?.[1] ?? this.#listed[2 * vertex + 1] ?? 0;
    }
    return coordinates;
  }
}
