import { shareOf, type Table } from "../table.js";
import { listIn, quoted, type Split, splitAt, splitWords } from "./cells.js";

export interface Dialect extends Pick<Table, "delimiter" | "keyed" | "marked"> {
  readonly split: Split;
}

/** In order of preference: a decimal comma can make a semicolon table look comma-separated. */
const delimiters = ["\t", ";", "|", ","];
const arrow = /:(?=\s|$)|<->|<=>|--?>|=>|--|[→↔]|\s[-–]\s/;
const tuple = /^\s*[[(][^()[\]]*[)\]],?\s*$/;

/**
 * How a text that starts with these lines holds its cells. `loose` says that they look like an edge
 * list, whose lines may each use other separators.
 */
export function dialectOf(start: readonly string[], loose: boolean, given?: string): Dialect {
  const content = (all: readonly string[]) => all.filter((line) => /^\s*[^\s#%]/.test(line));
  const masked = start.join("\n").replace(new RegExp(quoted, "g"), "_");
  const lines = content(masked.split("\n"));
  // R quotes every text, so that its NA is no label.
  const allQuoted =
    start.some((line) => line.includes('"')) &&
    !/\p{L}/u.test(lines.join(" ").replace(/\b(NA|NaN|Inf|TRUE|FALSE)\b|\de[+-]/g, ""));
  const missing = allQuoted ? "NA" : "";
  const at = (delimiter: string): Dialect => ({ delimiter, split: splitAt(delimiter, missing) });
  if (given) return at(given);

  if (lines.length > 0 && lines.every((line) => tuple.test(line))) {
    return {
      delimiter: ",",
      marked: true,
      split: (line) => listIn(line.trim(), line.includes(",") ? "," : " "),
    };
  }
  const linked = linkedDialect(lines);
  if (linked) return linked;
  const delimiter = commonest(lines);
  const mixed = loose && (delimiter === "," || delimiter === "\t");
  const fits = delimiter && (mixed ? isTidy(lines, delimiter) : !isInsideWords(lines, delimiter));
  return fits ? at(delimiter) : { delimiter: " ", split: splitWords(loose, missing) };
}

/** The delimiter that gives most rows the same number of cells. */
function commonest(lines: readonly string[]): string | undefined {
  let best: { delimiter?: string; score: number } = { score: 0 };
  for (const delimiter of delimiters) {
    const counts = lines.map((line) => line.split(delimiter).length).filter((cells) => cells > 1);
    // A line without it may be a vertex that has no neighbours of its own.
    const cells = new Set(
      lines.filter((line) => line.includes(delimiter)).flatMap((line) => line.split(delimiter)),
    );
    const lone = lines.every(
      (line) => line.includes(delimiter) || cells.has(line) || !/\S\s+\S/.test(line),
    );
    if (counts.length * 2 < lines.length && !(lone && counts.length > 0)) continue;
    const alike = counts.map((count) => counts.filter((other) => other === count).length);
    const score = Math.max(0, ...alike) + counts.length;
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

function isTidy(lines: readonly string[], delimiter: string): boolean {
  const rows = lines.map((line) => line.split(delimiter).map((cell) => cell.trim()));
  return rows.every(
    (cells) => cells.length === rows[0]?.length && !/[\s,({]/.test(cells.slice(0, 2).join("")),
  );
}

/** Whether blanks make a table of edges, and the delimiter is only a part of labels or numbers. */
function isInsideWords(lines: readonly string[], delimiter: string): boolean {
  const rows = lines.map((line) => line.replace(/\{.*/, "_").trim().split(/\s+/));
  const width = rows.at(-1)?.length ?? 0;
  if (delimiter === "\t" || width < 2) return false;
  if (rows.slice(1).some((words) => words.length !== width)) return false;
  if (rows.flat().some((word) => word.startsWith(delimiter) || word.endsWith(delimiter))) {
    return false;
  }
  const firsts = new Set(rows.map(([first]) => first));
  const shared = rows.map(([, second = ""]) => second).filter((word) => firsts.has(word));
  const beyondEnds = rows.every((words) => !words.slice(0, 2).join("").includes(delimiter));
  return shared.some((word) => beyondEnds || word.includes(delimiter));
}

/** Lines such as "a -> b", "a-b" and "a: b, c". */
function linkedDialect(lines: readonly string[]): Dialect | undefined {
  const link = lines.every((line) => /^[\p{L}\d_]+-[\p{L}\d_]+\s*$/u.test(line)) ? /-/ : arrow;
  const halves = lines.map((line) => line.split(link).map((half) => half.trim()));
  const isLinked = ([left = "", ...right]: string[]) =>
    right.length === 1 && /^[^,;\t|{]+$/.test(left);
  if (shareOf(halves, (each) => isLinked(each) || /^\S+$/.test(each.join(" "))) < 0.8)
    return undefined;
  const linked = halves.filter(isLinked);
  const lefts = new Set(linked.map(([left = ""]) => left));
  const rights = linked.map(([, right = ""]) => right);
  const punctuation = delimiters.find((mark) => rights.some((right) => right.includes(mark)));
  const separator =
    punctuation ?? ([...lefts].some((left) => left.includes(" ")) ? undefined : " ");
  const shared = rights.some((right) => listIn(right, separator).some((label) => lefts.has(label)));
  // The mark may be a part of a label, as in "Maths: Algebra,Hall".
  const setOff = lines.every((line) => /\s(<?[-=–]+>?|[→↔])\s|^\S+:\s/.test(line));
  if (linked.length * 2 <= lines.length || !(shared || (!punctuation && setOff))) return undefined;
  return {
    delimiter: " ",
    marked: true,
    keyed:
      lefts.size === linked.length && (!!punctuation || lines.some((line) => /:\s/.test(line))),
    split(line) {
      const [left = "", ...right] = line.split(link);
      return [...listIn(left, undefined), ...listIn(right.join(" ").trim(), separator)];
    },
  };
}
