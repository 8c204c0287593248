import { isNumber } from "./numbers.js";
import type { Row } from "./table.js";

export type Ends = readonly [from: number, to: number];

/** A header may stand this far down, below a title. */
export const longestTitle = 20;

const endNames = [
  ["source", "target"],
  ["from", "to"],
  ["source", "destination"],
  ["source", "dest"],
  ["src", "dst"],
  ["src", "dest"],
  ["src", "tgt"],
  ["src", "trg"],
  ["origin", "destination"],
  ["start", "end"],
  ["tail", "head"],
  ["parent", "child"],
  ["sender", "receiver"],
  ["u", "v"],
  ["i", "j"],
];
const firstAndSecond = ["12", "01", "ab"];

const letters = (cell: string): string =>
  cell
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "");
/** "Source ID" and "from_node" are "source" and "from". */
const core = (cell: string): string =>
  letters(cell).replace(/node|vertex|name|label|index|id$/g, "");

export function namesId(cell: string): boolean {
  return (
    /^(node|vertex)?(id|name|label|key|index|s)?$/.test(letters(cell)) && letters(cell).length > 1
  );
}

/** The last row of a spreadsheet often sums its columns. */
export function namesTotal(cell: string): boolean {
  return /^(grand)?(totals?|sum)$/.test(letters(cell));
}

/** Whether the row has names that no vertex or other attribute would have. */
export function namesEndsPlainly({ cells }: Row): boolean {
  const names = cells.map(core);
  return endNames.slice(0, 2).some((pair) => pair.every((name) => names.includes(name)));
}

/** The columns of an edge's two ends, if this row names them. */
export function endsNamedBy(row: Row, below: readonly Row[]): Ends | undefined {
  const names = row.cells.map(core);
  for (const [first = "", second = ""] of endNames) {
    const ends = [names.indexOf(first), names.indexOf(second)] as const;
    if (ends.includes(-1)) continue;
    // A node table may have a start and an end too, and "u" may be a vertex.
    if (namesEndsPlainly(row) || (!recurs(row, below, ends) && !namesId(row.cells[0] ?? "")))
      return ends;
  }
  const ends = numberedPair(row);
  if (!ends || recurs(row, below, ends)) return undefined;
  // "v1, v2" is an edge if the vertices below it are named in the same way.
  const stem = letters(row.cells[ends[0]] ?? "").slice(0, -1);
  const alike = new RegExp(`^${stem}(\\d+|\\p{L})$`, "u");
  const labels = below.map(({ cells }) => letters(cells[ends[0]] ?? ""));
  return labels.some((label) => alike.test(label) && !isNumber(label)) ? undefined : ends;
}

/** Two columns such as "node1, node2" or "Gene A, Gene B". */
function numberedPair({ cells }: Row): Ends | undefined {
  const names = cells.slice(0, 4).map((cell) => (isNumber(cell) ? "" : letters(cell)));
  const from = names.findIndex((name, column) => {
    const next = names[column + 1] ?? "";
    return (
      name.slice(0, -1) === next.slice(0, -1) &&
      firstAndSecond.includes(name.slice(-1) + next.slice(-1))
    );
  });
  return from < 0 || (from > 0 && namesId(cells[0] ?? "")) ? undefined : [from, from + 1];
}

/** Whether one of the row's two ends is an end of another row too, repeats of the row aside. */
export function recurs(row: Row, others: readonly Row[], ends: Ends): boolean {
  const own = ends.map((column) => row.cells[column]);
  return others.some(({ cells }) => {
    const theirs = ends.map((column) => cells[column]);
    return theirs.some((cell) => own.includes(cell)) && theirs.some((cell, at) => cell !== own[at]);
  });
}

/** Whether the row has a word above a column of numbers. */
export function headsNumbers(row: Row, below: readonly Row[]): boolean {
  return row.cells.some((cell, column) => {
    const values = below.map(({ cells }) => cells[column] ?? "").filter(Boolean);
    return cell !== "" && !isNumber(cell) && values.length > 0 && values.every(isNumber);
  });
}
