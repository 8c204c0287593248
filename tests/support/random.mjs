/** A seeded source of choices (Mulberry32), so that a seed names a case. */
export class Random {
  #state;

  /** @param {number} seed */
  constructor(seed) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  fraction() {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  /**
   * @param {number} least
   * @param {number} most
   */
  between(least, most) {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  /** @param {number} probability */
  chance(probability) {
    return this.fraction() < probability;
  }

  /**
   * @template Item
   * @param {readonly Item[]} items
   */
  pick(items) {
    return items[this.between(0, items.length - 1)];
  }

  /** @param {number} size */
  permutation(size) {
    const order = range(size);
    for (let last = size - 1; last > 0; last--) {
      const other = this.between(0, last);
      [order[last], order[other]] = [order[other], order[last]];
    }
    return order;
  }
}

/** @param {number} size */
export function range(size) {
  return Array.from({ length: size }, (_, index) => index);
}
