import type { Builder } from "../builder.js";
import { excerpt } from "../faults.js";
import { longestTitle, namesTotal } from "./headings.js";
import { isNumber, isZero } from "./numbers.js";
import { atRow, marginOf, type Row, widthOf } from "./table.js";

export interface Matrix {
  /** Its first line, which may hold labels. */
  readonly start: number;
  /** Without their labels. */
  readonly rows: readonly Row[];
  readonly rowLabels?: readonly string[];
  readonly columnLabels?: readonly string[];
}

const isAbsent = (cell = ""): boolean =>
  cell === "0" || isZero(cell) || /^(false|no|-|na)$/i.test(cell);
const isMark = (cell: string): boolean => /^(1([.,]0*)?(e\+?0+)?|x|true|yes)$/i.test(cell);
const isBit = (cell = ""): boolean => isAbsent(cell) || isMark(cell);
const isEntry = (cell: string): boolean => isBit(cell) || (isNumber(cell) && /\d/.test(cell));
const distinct = (labels: readonly string[]): boolean =>
  labels.every(Boolean) && new Set(labels).size === labels.length;

/** The adjacency matrix that the rows hold, perhaps below a title and beside its totals. */
export function findMatrix(all: readonly Row[]): Matrix | undefined {
  for (const [at, row] of all.slice(0, longestTitle).entries()) {
    if (all.length - at <= widthOf(all) + 2) {
      const matrix = arrangements(trimmed(all.slice(at))).find(isAdjacency);
      if (matrix) return matrix;
    }
    const numbers = row.cells.filter(isNumber).length;
    if (numbers > 1) break;
  }
  return undefined;
}

/** Reading a flawed matrix as a table of edges would give a wrong graph without a word. */
export function checkNotMatrix(rows: readonly Row[]): void {
  const width = widthOf(rows);
  const margin = marginOf(rows);
  const mostlyBits = (column: number): boolean =>
    rows.filter(({ cells }) => isBit(cells[column])).length * 2 > rows.length;
  const columns = Array.from(
    { length: Math.min(width - margin - 1, 50) },
    (_, at) => margin + 1 + at,
  );
  const wide = width > 8 && rows.slice(1).every(({ cells }) => cells.slice(1).every(isEntry));
  const bits = columns.filter(mostlyBits).length;
  if (rows.length > 1 && bits > 2 && (mostlyBits(margin + 1) || mostlyBits(margin) || wide)) {
    throw new Error(
      "the table looks like an adjacency matrix, but it is not square, with labels only in its first row and column",
    );
  }
}

export function readMatrix({ rows, rowLabels, columnLabels }: Matrix, builder: Builder): void {
  const usual = (label: string): string => builder.spellings.usual(label);
  const labels = (rowLabels ?? columnLabels)?.map(usual);
  if (labels) builder.listAll(labels);
  else builder.declare(rows.length, 1);
  const byLabel = columnLabels?.every((label) => builder.has(usual(label)));
  if (byLabel === false)
    builder.warn("rows and columns differ in labels, and were matched in order");
  const columns = byLabel ? columnLabels?.map((label) => builder.named(usual(label))) : undefined;

  builder.expectHalves();
  let weighted = false;
  for (const [vertex, row] of rows.entries()) {
    atRow(row, () => {
      for (const [column, cell] of row.cells.entries()) {
        if (isAbsent(cell)) continue;
        if (!isEntry(cell)) throw new Error(`expected a number, but found ${excerpt(cell)}`);
        builder.addEdge(vertex, columns?.[column] ?? column);
        weighted ||= !isMark(cell);
      }
    });
  }
  if (weighted) builder.warn("the entries were read as edges, and their weights ignored");
}

/** Without empty columns on the left, and without a row and a column of totals. */
function trimmed(rows: readonly Row[]): readonly Row[] {
  const margin = marginOf(rows);
  const totals = rows[0]?.cells.findLastIndex(namesTotal) ?? -1;
  const end = totals > margin + 1 ? totals : undefined;
  const kept = namesTotal(rows.at(-1)?.cells[margin] ?? "") ? rows.slice(0, -1) : rows;
  return kept.map(({ cells, line }) => ({ cells: cells.slice(margin, end), line }));
}

/** Each way in which the rows could be a square with or without labels, the likeliest first. */
function arrangements(rows: readonly Row[]): Matrix[] {
  const [first, ...below] = rows;
  if (!first) return [];
  const start = first.line;
  const heading = first.cells.slice(0, widthOf([first]));
  const labelled = (some: readonly Row[]): Matrix => ({
    start,
    rows: some.map(({ cells, line }) => ({ cells: cells.slice(1), line })),
    rowLabels: some.map(({ cells }) => cells[0] ?? ""),
  });
  const body = labelled(below);
  const withLabels = [
    { ...body, columnLabels: heading.slice(1) },
    { ...body, columnLabels: heading },
    { start, rows: below, columnLabels: heading },
    labelled(rows),
  ];
  const bare = { start, rows };
  return isNumber(heading[0] ?? "") ? [bare, ...withLabels] : [...withLabels, bare];
}

function isAdjacency({ rows, rowLabels, columnLabels }: Matrix): boolean {
  const size = rows.length;
  if (size < 2 || widthOf(rows) > size || rows.every(({ cells }) => cells.length < size)) {
    return false;
  }
  if (columnLabels && (columnLabels.length !== size || !distinct(columnLabels))) return false;
  if (rowLabels && !distinct(rowLabels)) return false;
  // A few misfits are faults in a matrix, which get their line when it is read.
  const all = (test: (cell: string) => boolean): boolean =>
    rows.reduce((misfits, { cells }) => misfits + cells.length - cells.filter(test).length, 0) <=
    size / 5;

  // A short table of numbered edges may be square too, so a small matrix needs more to show.
  const named = new Set(columnLabels);
  if (rowLabels?.every((label) => named.has(label))) return size > 2 || all(isBit);
  if (all(isBit)) return size > 2 || !(rowLabels ?? columnLabels);
  if (size < 3 || !all(isEntry)) return false;
  return size > 8 || rows.every(({ cells }, at) => isAbsent(cells[at]));
}
