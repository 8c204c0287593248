import type { Builder } from "../builder.js";
import { excerpt } from "../faults.js";

const isId = (label: string): boolean => /^\d+$/.test(label);

/** Equal for texts that no one could tell apart on a screen. */
const appearance = (label: string): string =>
  label
    .normalize("NFC")
    .replace(/[\u00a0\u202f]/g, " ")
    .replaceAll("\u200b", "");

/** Equal for texts that differ as slips of typing do. */
function gist(label: string): string {
  const plain = appearance(label).normalize("NFKC").toLowerCase().replace(/\s+/g, " ");
  return /^\d+(\.0*|(\.\d*)?e\+\d+)$/.test(plain)
    ? String(Number(plain))
    : plain.replace(/\.$/, "");
}

/** Labels in tables are typed by hand, and not always in the same way. */
export class Spellings {
  readonly #usual = new Map<string, string>();
  readonly #byGist = new Map<string, string>();
  readonly #alike: string[] = [];

  /** The first spelling that looked just like this one. */
  usual(label: string): string {
    if (isId(label)) return label;
    const known = this.#usual.get(label);
    if (known !== undefined) return known;

    const similar = this.#byGist.get(gist(label));
    const same = similar !== undefined && appearance(similar) === appearance(label);
    if (similar === undefined) this.#byGist.set(gist(label), label);
    else if (!same) this.#alike.push(`${excerpt(similar)} and ${excerpt(label)}`);
    this.#usual.set(label, same ? similar : label);
    return same ? similar : label;
  }

  /** Warns of labels that stay different vertices, though they may be slips. */
  review(builder: Builder): void {
    const alike = [...this.#alike];
    for (const [plain, label] of this.#byGist) {
      if (isId(plain) && builder.has(plain)) alike.push(`${excerpt(plain)} and ${excerpt(label)}`);
    }
    const ending = `nearly like another, such as ${alike[0]}; they were kept apart`;
    builder.warnOf(alike.length, "label is", "labels are", ending);

    const [word = ""] = this.#usual.keys();
    if (alike.length === 0 && this.#usual.size * 3 <= builder.size()) {
      const among = `a word among numbers, such as ${excerpt(word)}`;
      builder.warnOf(this.#usual.size, "label is", "labels are", among);
    }
  }
}
