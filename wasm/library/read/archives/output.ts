import { checkSize } from "../limits.js";

/** What is being unpacked. It refuses as the size limit is passed. */
export class Output {
  size = 0;
  readonly #chunks: Uint8Array[] = [];

  add(chunk: Uint8Array): void {
    this.size += chunk.length;
    checkSize(this.size);
    this.#chunks.push(chunk);
  }

  whole(): Uint8Array {
    const whole = new Uint8Array(this.size);
    let at = 0;
    for (const chunk of this.#chunks) {
      whole.set(chunk, at);
      at += chunk.length;
    }
    return whole;
  }

  /** A library's fault means that the data is damaged, unless it is our own, about the size. */
  damaged(format: string): Error {
    checkSize(this.size);
    return new Error(`the ${format} data is damaged or cut short`);
  }
}
