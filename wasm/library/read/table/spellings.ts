// Labels in tables are typed by hand, and not always in the same way.
import { excerpt } from "../faults.js";

/** More labels than this come from a program. */
const mostTyped = 50_000;

export const isPlainText = (label: string): boolean => !/[^\0-\x7f]/.test(label);

/** Equal for texts that no one could tell apart on a screen. */
export function appearance(label: string): string {
  return label
    .normalize("NFC")
    .replace(/[\u00a0\u202f]/g, " ")
    .replaceAll("\u200b", "");
}

/** Whether it has no unusual blanks or decomposed accents. */
export function looksAsTyped(text: string): boolean {
  return !/[^\S \t\r\n]/.test(text) && appearance(text) === text;
}

/** Equal for texts that differ as slips of typing do. */
export function gist(label: string): string {
  const plain = (isPlainText(label) ? label : appearance(label).normalize("NFKC")).toLowerCase();
  return /\s|\./.test(plain) ? plain.replace(/\s+/g, " ").replace(/(?<=^\d+)\.0*$|\.$/, "") : plain;
}

/** A warning about labels that stay different vertices, though they may be slips. */
export function slipsAmong(labels: readonly string[]): string | undefined {
  if (labels.length > mostTyped) return undefined;
  const say = (count: number, ending: string) =>
    `${count} ${count === 1 ? "label is" : "labels are"} ${ending}`;
  const seen = new Map<string, string>();
  const alike: string[] = [];
  for (const label of labels) {
    const key = gist(label);
    const similar = seen.get(key);
    if (similar === undefined) seen.set(key, label);
    else alike.push(`${excerpt(similar)} and ${excerpt(label)}`);
  }
  if (alike.length > 0)
    return say(alike.length, `nearly like another, such as ${alike[0]}; they were kept apart`);
  const words = labels.filter((label) => !/^\d+$/.test(label));
  const [word] = words;
  const few = word !== undefined && words.length * 3 <= labels.length;
  return few ? say(words.length, `a word among numbers, such as ${excerpt(word)}`) : undefined;
}
