import type { Builder } from "../builder.js";
import { isAscii } from "../encoding.js";
import { appearance, isPlainText, looksAsTyped } from "./spellings.js";

const decoder = new TextDecoder();

/** Finds the vertices of labels that someone may have typed in more than one way. */
export class TypedLabels {
  /** The labels that first occurred in an unusual spelling, by their appearance. */
  readonly #unusual = new Map<string, string>();

  /** `earlier` are the labels that the builder has already. */
  constructor(
    private readonly builder: Builder,
    earlier: readonly string[] = [],
  ) {
    for (const label of earlier) this.usual(label);
  }

  /** The first spelling that looked just like this one. */
  usual(label: string): string {
    const look = isPlainText(label) ? label : appearance(label);
    if (look !== label && !this.#unusual.has(look) && !this.builder.has(look))
      this.#unusual.set(look, label);
    return (this.#unusual.size > 0 && this.#unusual.get(look)) || look;
  }

  /** Created if need be. */
  vertexOf(label: string): number {
    return this.builder.named(this.usual(label));
  }

  /** Whether all labels in this text can be taken as they stand. */
  arePlain(utf8: Uint8Array): boolean {
    return this.#unusual.size === 0 && (isAscii(utf8) || looksAsTyped(decoder.decode(utf8)));
  }
}
