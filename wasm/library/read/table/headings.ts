// What the words in a header say.
import { isNumber } from "./numbers.js";

export type Ends = readonly [from: number, to: number];

/** A header may stand this far down, below a title. */
export const longestTitle = 20;

const pairsIn = (text: string): string[][] => text.split(" ").map((pair) => pair.split("/"));
const plainEnds = pairsIn("source/target");
const otherEnds = pairsIn(
  "from/to source/destination source/dest src/dst src/dest src/tgt src/trg origin/destination " +
    "start/end tail/head parent/child sender/receiver u/v i/j left/right first/second row/col " +
    "row/column query/subject query/target ego/alter home/away winner/loser bait/prey von/nach " +
    "quelle/ziel origen/destino",
);
const spans = pairsIn(
  "start/end start/finish start/stop begin/end from/to from/until checkin/checkout " +
    "arrival/departure left/right",
);
const axes = pairsIn("x/y lon/lat lng/lat long/lat longitude/latitude easting/northing");
const firstAndSecond = ["12", "01", "ab", "xy", "ij", "uv"];

/** Words that head a column, and would hardly be a label. */
const headingWords =
  /^(id|name|label|node|vertex|vertice|edge|item|source|target|from|to|with|other|neighbou?r|adjacent|conflict|clashe?|exclude|incompatible|friend|partner|rival|person|user|weight|value|score|type|reason|course|exam|job|task|project|gene|protein|sample|student|pupil|team|player|employee|guest|room|site|city|country|station|species|drug|feature|variable|module|product|author|word|enemy|enemie|opponent|competitor|related|relative)s?$/;

const letters = (cell: string): string =>
  cell
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "");
/** "Source ID", "from_node" and "Start time" are "source", "from" and "start". */
const core = (cell: string): string =>
  letters(cell).replace(/node|vertex|name|label|index|id$|date|time|(?<=^[xy])coord.*/g, "");

export function namesId(cell: string): boolean {
  const name = letters(cell);
  return /^(node|vertex)?(id|name|label|key|index|s)?$/.test(name) && name.length > 1;
}

/** What pandas and R call row numbers that were saved, read and saved again. */
export function namesRows(cell: string): boolean {
  return /^(|Unnamed: ?\d+(\.\d+)?|\.\.\.1|X\.1|index|level_0|row\.?names?)$/.test(cell);
}

export function namesWeight(cell: string): boolean {
  return /^((edge|node|vertex).?)?weights?$/i.test(cell);
}

/** Beside a column of labels and nothing else, these are weights too. */
export function namesAmount(cell: string): boolean {
  return (
    namesWeight(cell) ||
    /^(w|wt|value|cost|profit|score|price|utility|gewicht|poids|peso)$/i.test(cell)
  );
}

export function namesMeasure(cell: string): boolean {
  return /^(start|begin|arrival|checkin|release|duration|length|size|age|year|count|lo|low|min)$/.test(
    core(cell),
  );
}

/** A column of yes and no by this name says which pairs are edges. */
export function namesRelation(cell: string): boolean {
  return /conflict|clash|edge|adjacen|connect|link|relat|compatib|overlap|interact/i.test(cell);
}

/** The last row of a spreadsheet often sums its columns. */
export function namesTotal(cell: string): boolean {
  return /^(grand)?(totals?|sum)$/.test(letters(cell));
}

/** Below a column of weights, there may be more than its sum. */
export function namesSummary(cell: string): boolean {
  return /^\W*((grand\W*)?(totals?|sum)|average|mean|median|dtype)\W*$/i.test(cell);
}

export function isHeadingWord(cell: string): boolean {
  const words = cell
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase()
    .split(/[^\p{L}\d]+/u);
  return words.some((word) => headingWords.test(word)) && !/\d/.test(cell);
}

function columnsNamed(cells: readonly string[], pairs: readonly string[][]): Ends[] {
  const names = cells.slice(0, 100).map(core);
  return pairs
    .map(([first = "", second = ""]) => [names.indexOf(first), names.indexOf(second)] as const)
    .filter((ends) => !ends.includes(-1));
}

/** Names that no vertex and no other attribute would have. */
export const plainEndsIn = (cells: readonly string[]): Ends | undefined =>
  columnsNamed(cells, plainEnds)[0];
export const spanIn = (cells: readonly string[]): Ends | undefined => columnsNamed(cells, spans)[0];
export const axesIn = (cells: readonly string[]): Ends | undefined => columnsNamed(cells, axes)[0];

/** Columns whose names pair up by their meaning, the likeliest first. */
export function namedEndsIn(cells: readonly string[]): Ends[] {
  return columnsNamed(cells, [...plainEnds, ...otherEnds]);
}

/** Columns such as "exam1, exam2", "Gene A, Gene B" and "id1_name, id2_name". */
export function numberedEndsIn(cells: readonly string[]): Ends[] {
  const names = cells.slice(0, 30).map((cell) => (isNumber(cell) ? "" : letters(cell)));
  return names.flatMap((name, from) => {
    const to = names.findIndex((other, at) => at > from && arePartners(name, other));
    return to < 0 ? [] : [[from, to] as const];
  });
}

export function namesEnds(cells: readonly string[]): boolean {
  return namedEndsIn(cells).length + numberedEndsIn(cells).length > 0;
}

function arePartners(name: string, other: string): boolean {
  const at = [...name].findIndex((letter, place) => letter !== other[place]);
  if (at < 0 || name.length !== other.length || name.slice(at + 1) !== other.slice(at + 1))
    return false;
  const marks = name.charAt(at) + other.charAt(at);
  return (
    firstAndSecond.includes(marks) && (at === name.length - 1 || marks === "12") && name !== "x"
  );
}
