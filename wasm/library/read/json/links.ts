import { EdgeList } from "../documents/edge-list.js";
import { checkVertices } from "../limits.js";
import { jsonText } from "./exact.js";

/** The links of a document, whose ends may be any JSON value. */
export class Links {
  /** Each once, as they first occur. */
  readonly ends: unknown[] = [];
  /** By positions in `ends`. */
  readonly edges = new EdgeList();
  weighted = 0;
  /** Small whole numbers, by far the commonest ends, are looked up directly. */
  readonly #bySmallId = new Int32Array(1 << 20);
  readonly #byValue = new Map<unknown, number>();

  get length(): number {
    return this.edges.length;
  }

  add(source: unknown, target: unknown): void {
    this.edges.add(this.#positionOf(source), this.#positionOf(target));
  }

  #positionOf(end: unknown): number {
    const small = typeof end === "number" && (end & (this.#bySmallId.length - 1)) === end;
    const key = typeof end === "object" ? `\0${jsonText(end)}` : end;
    let count = small ? this.#bySmallId[end] : this.#byValue.get(key);
    if (!count) {
      count = this.ends.push(end);
      checkVertices(count);
      if (small) this.#bySmallId[end] = count;
      else this.#byValue.set(key, count);
    }
    return count - 1;
  }
}
