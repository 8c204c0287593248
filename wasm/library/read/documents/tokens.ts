import { excerpt, placed } from "../faults.js";

/** A cursor over the tokens of a text, which knows its line and holds only a piece at a time. */
export class Tokens {
  /** The one that comes next; empty at the end of the text. */
  current = "";
  #text = "";
  #start = 0;
  #line = 1;
  #counted = 0;

  /**
   * `gap` matches one comment, and `endOf` finds the end of the token at a place, or Infinity if
   * that is never closed. Control characters count as spaces.
   */
  constructor(
    private readonly pieces: Iterator<string>,
    private readonly gap: RegExp,
    private readonly endOf: (text: string, start: number) => number,
  ) {}

  /** The line of the current token. */
  get line(): number {
    const text = this.#text;
    for (let at = this.#counted; at < this.#start; at++) {
      const code = text.charCodeAt(at);
      if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) this.#line++;
    }
    this.#counted = this.#start;
    return this.#line;
  }

  /** Runs a parser from the first token, and puts the line in front of its fault. */
  parse(parser: () => void): void {
    try {
      this.take();
      parser();
    } catch (fault) {
      throw placed(`line ${this.line}`, fault);
    }
  }

  /** Returns the current token, and moves on. */
  take(): string {
    const { gap, current } = this;
    const text = this.#text;
    let at = this.#start + current.length;
    for (;;) {
      while (text.charCodeAt(at) <= 32) at++;
      gap.lastIndex = at;
      // Comments start with punctuation, so most tokens are spared the pattern.
      if (text.charCodeAt(at) >= 48 || !gap.test(text)) break;
      at = gap.lastIndex;
    }
    const end = at < text.length ? this.endOf(text, at) : at;
    // Near the end of a piece, the token may go on in the next.
    if (end + 2 >= text.length && this.#readOn()) return this.take();
    this.#start = at;
    if (end === Infinity) {
      throw new Error(
        `${text[at] === '"' ? "a quotation mark" : "an angle bracket"} is never closed`,
      );
    }
    this.current = text.slice(at, end);
    return current;
  }

  /** Drops what is done with, and at least doubles the rest, so that a long token stays cheap. */
  #readOn(): boolean {
    const parts = [this.#text.slice(this.#start)];
    for (let wanted = this.#text.length - this.#start; wanted >= 0; ) {
      const { done, value } = this.pieces.next();
      if (done) break;
      parts.push(value);
      wanted -= value.length;
    }
    if (parts.length === 1) return false;
    this.#line = this.line;
    this.#text = parts.join("");
    this.#start = this.#counted = 0;
    return true;
  }

  /** Takes the current token if it is this one. */
  accept(token: string): boolean {
    return this.current === token && this.take() === token;
  }

  unexpected(wanted: string): Error {
    if (this.current === "") return new Error(`${wanted} is missing; the file may be truncated`);
    return new Error(`expected ${wanted}, but found ${excerpt(this.current)}`);
  }
}

/** The end of what a sticky pattern matches at a place, or else of the one character there. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start + 1;
}
