// Whether rows are an adjacency matrix.
import { plainLabel } from "./columns.js";
import { longestTitle, namesTotal } from "./headings.js";
import { isNumber, isZero, wholeNumber } from "./numbers.js";
import type { Sample } from "./sample.js";
import { areDistinct, filled, marginOf, type Row, shareOf, widthOf } from "./table.js";

/** Where a matrix stands in its table. */
export interface Square {
  /** The position in the sample of its first row of entries, and the column of its first entry. */
  readonly top: number;
  readonly left: number;
  readonly size: number;
  readonly rowLabels?: readonly string[];
  readonly columnLabels?: readonly string[];
  /** The entries of the rows in the sample. */
  readonly entries: readonly (readonly string[])[];
}

export const isAbsent = (cell = ""): boolean =>
  cell === "0" || isZero(cell) || /^(false|f|no|n|-|na|nan|inf(inity)?|none|null)$/i.test(cell);
export const isMark = (cell: string): boolean =>
  /^(1([.,]0*)?(e\+?0+)?|x|true|t|yes|y|✓)$/i.test(cell);
const isBit = (cell = ""): boolean => isAbsent(cell) || isMark(cell);
export const isEntry = (cell: string): boolean =>
  isBit(cell) || (isNumber(cell) && /\d/.test(cell));

/** Each way in which the rows are a square, perhaps below a title and beside its totals. */
export function squaresIn(sample: Sample, header?: "yes" | "no"): Square[] {
  const { rows } = sample;
  const width = widthOf(rows);
  if (rows.length > width + longestTitle + 3) return [];
  const stubs = sample.complete ? rows : stubsOf(sample);
  const squares: Square[] = [];
  for (const [at, row] of rows.slice(0, longestTitle).entries()) {
    if (stubs.length - at <= width + 2) squares.push(...arrangements(rows, stubs, at));
    if (row.cells.filter(isNumber).length > 1) break;
  }
  return squares.filter(({ columnLabels }) => !header || !!columnLabels === (header === "yes"));
}

/** Every row, cut after the cell that may be its label. */
function stubsOf({ table, rows }: Sample): Row[] {
  const stubs: Row[] = [];
  const [kept, most] = [marginOf(rows.slice(-1)) + 1, widthOf(rows) + longestTitle + 3];
  // The copy lets go of the text from which the label was cut.
  table.walk(
    ({ cells, line }) => stubs.push({ cells: structuredClone(cells.slice(0, kept)), line }) > most,
  );
  return stubs;
}

/** With or without labels, the likeliest first. */
function arrangements(rows: readonly Row[], stubs: readonly Row[], at: number): Square[] {
  const margin = marginOf(rows.slice(at));
  const first = rows[at]?.cells ?? [];
  const totals = first.findLastIndex(namesTotal);
  const end = totals > margin + 1 ? totals : undefined;
  const heading = first.slice(margin, end ?? first.findLastIndex(Boolean) + 1);
  const bottom = stubs.length - (namesTotal(stubs.at(-1)?.cells[margin] ?? "") ? 1 : 0);
  const square = (top: number, left: number, columnLabels?: readonly string[]): Square => ({
    top,
    left,
    size: bottom - top,
    columnLabels,
    rowLabels:
      left > margin ? stubs.slice(top, bottom).map(({ cells }) => cells[margin] ?? "") : undefined,
    entries: rows.slice(top, bottom).map(({ cells }) => cells.slice(left, end)),
  });
  const labelled = [
    square(at + 1, margin + 1, heading.slice(1)),
    square(at + 1, margin + 1, heading),
    square(at + 1, margin, heading),
    square(at, margin + 1),
  ];
  const bare = square(at, margin);
  const oneShort = heading.length > 2 && rows[at + 1]?.cells.length === first.length + 1;
  return (
    isNumber(heading[0] ?? "") && !oneShort ? [bare, ...labelled] : [...labelled, bare]
  ).filter(isSquare);
}

function isSquare({ size, entries, rowLabels, columnLabels }: Square): boolean {
  if (size < 2 || entries.some((cells) => cells.findLastIndex(Boolean) >= size)) return false;
  // A lower triangle may leave out the rest of each row.
  const triangle = entries.every((cells, at) => cells.length === at + 1);
  if (!triangle && entries.every((cells) => cells.length < size)) return false;
  if (columnLabels && (columnLabels.length !== size || !areDistinct(columnLabels))) return false;
  return !rowLabels || areDistinct(rowLabels);
}

export function hasSameLabels({ rowLabels, columnLabels }: Square): boolean {
  const named = new Set(columnLabels?.map(plainLabel));
  return !!rowLabels?.every((label) => named.has(plainLabel(label)));
}

/** Within the sample. One that is filled on one side of its diagonal only counts too. */
export function isSymmetric({ entries }: Square): boolean {
  const everyPair = (test: (one?: string, other?: string) => boolean): boolean =>
    entries.every((cells, row) =>
      entries.slice(0, row).every((above, at) => test(cells[at], above[row])),
    );
  return (
    everyPair(
      (one, other) =>
        one === other ||
        (isAbsent(one) && isAbsent(other)) ||
        Math.abs(Number(one) - Number(other)) < 1e-6,
    ) ||
    everyPair((one) => isAbsent(one)) ||
    everyPair((_, other) => isAbsent(other))
  );
}

/** A short table of numbered edges may be square too, so a small matrix needs more to show. */
export function isAdjacency(square: Square): boolean {
  const { size, entries, rowLabels, columnLabels } = square;
  // A few misfits are faults in a matrix, which get their line when it is read.
  const all = (test: (cell: string) => boolean): boolean =>
    entries.flat().filter((cell) => !test(cell)).length <= size / 5;
  if (hasSameLabels(square)) {
    if (size === 2 && !all(isBit))
      return all(isEntry) && isSymmetric(square) && !rowLabels?.some(isNumber);
    // The first row of some lists of neighbours may name all other vertices too.
    const packed = entries.every(
      (cells) => cells.filter(Boolean).length === cells.findLastIndex(Boolean) + 1,
    );
    const listed = packed && entries.some((cells) => !cells[size - 1]);
    const numbers = shareOf(entries.flat().filter(Boolean), isEntry) > 0.5;
    return all(isBit) || (numbers && (isSymmetric(square) || !listed));
  }
  if (all(isBit)) return size > 2 || !(rowLabels ?? columnLabels);
  if (size < 3 || !all(isEntry)) return false;
  const full = entries.every((cells) => cells.length >= size);
  const diagonal = new Set(entries.map((cells, at) => (isAbsent(cells[at]) ? "" : cells[at])));
  if (diagonal.size === 1 && diagonal.has("")) return true;
  return (
    (full && size > 8) ||
    (isSymmetric(square) &&
      (diagonal.size === 1 ||
        (full &&
          (size > 3 ||
            (square.top === 0 &&
              entries.some((cells, row) =>
                cells.some((cell, at) => at !== row && isAbsent(cell)),
              ))))))
  );
}

/** Why a square of the right entries may yet be something else. */
export function doubtAbout(square: Square, rows: readonly Row[]): string | undefined {
  const { rowLabels, columnLabels, size, top } = square;
  if (hasSameLabels(square)) return undefined;
  const above = rows
    .slice(0, top - (columnLabels ? 1 : 0))
    .find((row) => filled(row) >= Math.max(size - 1, 3));
  if (above) return `line ${above.line} is as wide as the matrix below it, but no part of it`;
  if (rowLabels && columnLabels) {
    // As in a cross table of sources and targets.
    const moved = rowLabels.some((label, at) => ![at, -1].includes(columnLabels.indexOf(label)));
    if (moved && square.entries.some((cells, at) => !isAbsent(cells[at])))
      return "its rows and columns have only some labels in common; give both all of them";
    return isSymmetric(square)
      ? undefined
      : "the matrix is not symmetric, and its rows and columns have different labels";
  }
  const labels = rowLabels ?? columnLabels;
  if (!labels?.every(isNumber)) return undefined;
  const ids = labels.map((label) => Number(wholeNumber(label)));
  const rising = ids.every((id, at) => id > (ids[at - 1] ?? -1));
  const shuffled =
    Math.max(...ids) - Math.min(...ids) === size - 1 && Math.min(...ids) <= 1 && top < 2;
  return rising || shuffled
    ? undefined
    : "the numbers beside the matrix could be its labels or its weights";
}

/** Reading a flawed matrix as a table of edges would give a wrong graph without a word. */
export function resemblesMatrix({ rows }: Sample): boolean {
  const width = widthOf(rows);
  const margin = marginOf(rows);
  const mostlyBits = (column: number): boolean => {
    const cells = rows.map((row) => row.cells[column]).filter((cell) => cell !== undefined);
    return shareOf(cells, isBit) > 0.5 && cells.some((cell) => cell !== "" && isBit(cell));
  };
  const columns = Array.from(
    { length: Math.min(width - margin - 1, 50) },
    (_, at) => margin + 1 + at,
  );
  const wide = width > 8 && rows.slice(1).every(({ cells }) => cells.slice(1).every(isEntry));
  const bits = columns.filter(mostlyBits).length;
  const small =
    width - margin === 3 && rows.length <= 5 && [0, 1, 2].every((at) => mostlyBits(margin + at));
  if (small && rows.length > 3) return true;
  return rows.length > 1 && bits > 2 && (mostlyBits(margin + 1) || mostlyBits(margin) || wide);
}
