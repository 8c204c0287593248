import { excerpt, placed } from "../faults.js";

/** A cursor over the tokens of a text, which knows its line. */
export class Tokens {
  /** The one that comes next; empty at the end of the text. */
  current = "";
  #start = 0;
  #line = 1;
  #counted = 0;

  /**
   * `gap` matches one comment, and `endOf` finds the end of the token at a place. Control
   * characters count as spaces.
   */
  constructor(
    private readonly text: string,
    private readonly gap: RegExp,
    private readonly endOf: (text: string, start: number) => number,
  ) {}

  /** The line of the current token. */
  get line(): number {
    const { text } = this;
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
    const { text, gap, current } = this;
    let at = this.#start + current.length;
    for (;;) {
      while (text.charCodeAt(at) <= 32) at++;
      gap.lastIndex = at;
      // Comments start with punctuation, so most tokens are spared the pattern.
      if (text.charCodeAt(at) >= 48 || !gap.test(text)) break;
      at = gap.lastIndex;
    }
    this.#start = at;
    this.current = at < text.length ? text.slice(at, this.endOf(text, at)) : "";
    return current;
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
