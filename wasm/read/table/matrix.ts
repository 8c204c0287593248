import type { Builder } from "../builder.js";
import { excerpt } from "../faults.js";
import { isNumber, isZero } from "./numbers.js";
import { atRow, type Row, widthOf } from "./table.js";

interface Matrix {
  /** Without their labels. */
  readonly rows: readonly Row[];
  readonly rowLabels?: readonly string[];
  readonly columnLabels?: readonly string[];
}

const isAbsent = (cell = ""): boolean => isZero(cell) || /^(false|no|-|na)$/i.test(cell);
const isMark = (cell: string): boolean => /^(1([.,]0*)?(e\+?0+)?|x|true|yes)$/i.test(cell);
const isBit = (cell: string): boolean => isAbsent(cell) || isMark(cell);
const isEntry = (cell: string): boolean => isBit(cell) || (isNumber(cell) && /\d/.test(cell));
const distinct = (labels: readonly string[]): boolean =>
  labels.every(Boolean) && new Set(labels).size === labels.length;

/** Reads the rows as an adjacency matrix and returns true, if that is what they are. */
export function readMatrix(rows: readonly Row[], builder: Builder): boolean {
  const matrix = arrangements(rows).find(isAdjacency);
  if (!matrix) {
    const body = rows.slice(1).map(({ cells }) => cells.slice(1));
    if (widthOf(rows) > 4 && body.length > 0 && body.every((cells) => cells.every(isBit))) {
      throw new Error("the table looks like an adjacency matrix, but it is not square");
    }
    return false;
  }

  const { rowLabels, columnLabels } = matrix;
  const labels = rowLabels ?? columnLabels;
  if (labels) builder.listAll(labels);
  else builder.declare(matrix.rows.length, 1);
  const byLabel = columnLabels?.every((label) => builder.has(label));
  if (byLabel === false)
    builder.warn("rows and columns differ in labels; they were matched in order");
  const columns = byLabel ? columnLabels?.map((label) => builder.named(label)) : undefined;

  builder.expectHalves();
  let weighted = false;
  for (const [vertex, row] of matrix.rows.entries()) {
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
  return true;
}

/** Each way in which the rows could be a square with or without labels, the likeliest first. */
function arrangements(rows: readonly Row[]): Matrix[] {
  const [first, ...below] = rows;
  const heading = first?.cells.slice(0, widthOf([first])) ?? [];
  const labelled = (some: readonly Row[]): Matrix => ({
    rows: some.map(({ cells, line }) => ({ cells: cells.slice(1), line })),
    rowLabels: some.map(({ cells }) => cells[0] ?? ""),
  });
  const all = [
    { ...labelled(below), columnLabels: heading.slice(1) },
    { ...labelled(below), columnLabels: heading },
    { rows: below, columnLabels: heading },
    labelled(rows),
  ];
  return isNumber(heading[0] ?? "") ? [{ rows }, ...all] : [...all, { rows }];
}

function isAdjacency({ rows, rowLabels, columnLabels }: Matrix): boolean {
  const size = rows.length;
  const longest = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (size < 2 || longest < size || widthOf(rows) > size) return false;
  if (columnLabels && (columnLabels.length !== size || !distinct(columnLabels))) return false;
  if (rowLabels && !distinct(rowLabels)) return false;
  const named = new Set(columnLabels);
  if (
    rowLabels?.every((label) => named.has(label)) &&
    (size > 2 || rows.every(({ cells }) => cells.every(isEntry)))
  )
    return true;

  // A short table of numbered edges may be square too.
  if (rows.every(({ cells }) => cells.every(isBit)))
    return size > 2 || !(rowLabels ?? columnLabels);
  if (size < 3 || !rows.every(({ cells }) => cells.every(isEntry))) return false;
  return size > 8 || rows.every(({ cells }, at) => isAbsent(cells[at]));
}
