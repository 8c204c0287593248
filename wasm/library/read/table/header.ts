// Which row of a table is its header, if any is.
import { excerpt } from "../faults.js";
import { columnAt, countsRows, isNumeric, plainLabel, shapeOf } from "./columns.js";
import { type Frame, frameOf, isOneShort, positionIn, type Wishes } from "./frame.js";
import {
  isHeadingWord,
  longestTitle,
  namedEndsIn,
  numberedEndsIn,
  plainEndsIn,
} from "./headings.js";
import { isMissing, isNumber } from "./numbers.js";
import { Question } from "./question.js";
import type { Sample } from "./sample.js";
import { cellsAt, filled, marginOf, type Row, shareOf, widthOf } from "./table.js";

export interface Framing {
  readonly frame: Frame;
  /** Says how a first row was read that has no telling names. */
  readonly warning?: string;
  /** To be asked if the table is otherwise clear. */
  readonly question?: Question;
}

export function findHeader(sample: Sample, wishes: Wishes): Framing {
  const { rows, caption, table } = sample;
  const headed = (at: number): Frame => frameOf(sample, at + 1, rows[at]);
  const said = wishes.header ? wishes.header === "yes" : table.header;
  if (table.header !== undefined) return { frame: said ? headed(0) : frameOf(sample, 0) };

  const top = titleLength(rows);
  if (said === false) return { frame: frameOf(sample, top) };
  const named = rows.slice(0, longestTitle).findIndex((row, at) => isNamed(row, at, rows, wishes));
  if (named >= 0) return { frame: headed(named) };
  if (caption && isNamed(caption, -1, rows, wishes))
    return { frame: frameOf(sample, top, caption) };

  const [first, ...below] = rows.slice(top);
  if (said || !first) return { frame: headed(top) };
  const verdict = judge(first, below, sample);
  const reading = `line ${first.line} was read as`;
  if (verdict === "header") return { frame: headed(top), warning: `${reading} a header` };
  const frame = frameOf(sample, top);
  if (verdict === "data") return { frame };
  if (verdict === "likely data") {
    return { frame, warning: `${reading} an edge; if it is a header, use --header yes` };
  }
  const cells = first.cells.filter(Boolean).slice(0, 3).map(excerpt).join(", ");
  const question = new Question(`line ${first.line} (${cells}) may or may not be a header`, [
    { description: "a first row that names the columns", options: { header: "yes" } },
    { description: "a first row like the others", options: { header: "no" } },
  ]);
  return { frame, question };
}

/** Rows of one cell are a title, and so are words above a header that stands above numbers. */
function titleLength(rows: readonly Row[]): number {
  const isNumbered = ({ cells }: Row): boolean =>
    cells.length > 1 && cells.slice(0, 2).every(isNumber);
  const isTagged = (row: Row): boolean =>
    isNumbered({ ...row, cells: row.cells.slice(1) }) &&
    row.cells[0] !== "" &&
    row.cells.length > 3;
  const numbered = rows.findIndex(({ cells }) => isNumber(cells[0] ?? ""));
  const body = rows.slice(numbered);
  if (
    numbered > 0 &&
    numbered <= longestTitle &&
    body.length > numbered &&
    body.every(isNumbered) &&
    !rows.slice(0, numbered).some(isTagged)
  ) {
    const spare = (rows[numbered - 1]?.cells.length ?? 0) - widthOf(body);
    return spare === 0 || (spare === -1 && widthOf(body) > 2) ? numbered - 1 : numbered;
  }
  const wide = rows.findIndex((row) => filled(row) > 1);
  return wide > longestTitle ? 0 : Math.max(wide, 0);
}

/** Whether the row has the names that the user gave, or names for the ends of an edge. */
function isNamed(row: Row, at: number, rows: readonly Row[], { mentioned }: Wishes): boolean {
  const names = mentioned.filter((name) => !isNumber(name));
  if (names.length > 0 && names.every((name) => positionIn(row.cells, name) >= 0)) return true;
  if (plainEndsIn(row.cells)) return true;
  const [worded] = namedEndsIn(row.cells);
  const ends = worded ?? numberedEndsIn(row.cells)[0];
  if (!ends || (at > 0 && at === rows.length - 1 && !worded)) return false;
  const labels = rows
    .filter((other) => !isRepeat(row, other))
    .flatMap(({ cells }) => cells.slice(0, 30));
  const [from = "", to = ""] = ends.map((column) => row.cells[column]);
  // "u" may be a vertex, and "v1, v2" is an edge if the other vertices are named in the same way.
  if (/^from$/i.test(from) && at <= 0) return true;
  if (
    labels.includes(from) ||
    labels.includes(to) ||
    (labels.length === 0 && (from.length < 3 || (!worded && row.cells.length > 4)))
  )
    return false;
  const stem = (label: string): string => label.replace(/(\d+|\p{L})$/u, "");
  const alike = (label: string) => stem(label) === stem(from) && shapeOf(label) === shapeOf(from);
  const beside = ends.flatMap((column) =>
    cellsAt(
      rows.filter((other) => !isRepeat(row, other)),
      column,
    ),
  );
  if (worded && (at <= 0 || from.length > 1)) return true;
  return (
    !beside.some(alike) &&
    rows.slice(0, Math.max(at, 0)).every((above) => filled(above) < filled(row) || at < 3)
  );
}

const isRepeat = (row: Row, other: Row): boolean =>
  row.cells.every((cell, at) => cell === other.cells[at]);

function judge(first: Row, below: readonly Row[], { table, complete }: Sample) {
  const cells = first.cells.slice(0, 30);
  const others = below.filter((row) => !isRepeat(first, row));
  if (others.length === 0) return "data";
  const columns = cells.map((_, at) => columnAt(others, at));
  const isWord = (cell = ""): boolean => !isMissing(cell) && !isNumber(cell);
  const unlike = columns.filter(
    ({ at, kind }) =>
      !["text", "empty", "other", columnAt([first], at).kind].includes(kind) && isWord(cells[at]),
  );
  const numbers = cells.filter((cell) => !isMissing(cell) && isNumber(cell));
  if (numbers.length === 0 && unlike.length > 0) return "header";
  if (cells.findIndex(Boolean) > marginOf(others) && columns[marginOf(others)]?.key)
    return "header";
  // pandas calls columns 0, 1, 2 unless they have names.
  if (numbers.length > 1 && cells.filter(Boolean).every((cell, at) => cell === String(at))) {
    const differs = (at: number) => cellsAt(others, at).every((cell) => !/^\d*$/.test(cell));
    if (cells.some((cell, at) => cell !== "" && differs(at))) return "header";
    if (isOneShort(first, others) && columns.slice(0, 1).every(countsRows)) return "header";
    const far = columns.every(({ values }) => [...values].every((cell) => Number(cell) > 9));
    const doubtful = others.length > 2 && table.delimiter !== " ";
    if (far && doubtful) return "unclear";
    if (doubtful && !columns.some(({ values }) => values.has("0"))) return "likely data";
  }
  // Such as the counts of vertices and edges.
  const wordy = columns.every(({ values }) => ![...values].some(isNumber));
  if (numbers.length === cells.length && wordy && others.length > 1) return "unclear";

  // A cell may hold a list of labels.
  const labelsIn = (row: Row): string[] =>
    row.cells.flatMap((cell) => cell.split(/\s*[,;|]\s*/)).map(plainLabel);
  const own = new Set([...cells, ...labelsIn(first)].filter(Boolean));
  const mentions = (row: Row): boolean => labelsIn(row).some((label) => own.has(label));
  if (others.some(mentions)) return "data";
  if (numbers.length > 0) return unlike.some(isNumeric) && others.length > 1 ? "header" : "data";
  if (isOneShort(first, others) && columns[0]?.kind === "whole") return "header";

  const labels = others.flatMap((row) => row.cells.slice(0, cells.length));
  const shapes = new Set(labels.map(shapeOf));
  const spelledAlike = cells.every((cell) => shapes.has(shapeOf(cell)));
  if (spelledAlike && cells.slice(0, 2).every((cell) => /\d/.test(cell))) return "data";
  if (
    cells.some(
      (cell, at) => isHeadingWord(cell) && shareOf(cellsAt(others, at), isHeadingWord) < 0.1,
    )
  )
    return "header";
  let recurs = false;
  if (!complete)
    table.walk(
      (row) => (recurs = row.cells.some((cell) => own.has(cell)) && !isRepeat(first, row)),
    );
  if (recurs) return "data";

  // A row that shares no label with another is no surprise where many do not.
  const uses = new Map<string, number>();
  for (const row of others)
    for (const cell of row.cells.slice(0, 2)) uses.set(cell, (uses.get(cell) ?? 0) + 1);
  const apart = shareOf(others, (row) =>
    row.cells.slice(0, 2).every((cell) => uses.get(cell) === 1),
  );
  const spaced = table.delimiter === " ";
  // Nor is one that keeps to the order of the rows, or to the length of their labels.
  const sources = cellsAt([first, ...others], 0);
  const inLine =
    sources.every((label, row) => label >= (sources[row - 1] ?? "")) ||
    [...cells, ...labels].every(({ length }) => length === cells[0]?.length);
  if (others.length < 3 || (spelledAlike && (spaced ? apart > 0 || inLine : apart >= 1 / 3)))
    return "likely data";
  const strange = cells.slice(0, 2).filter((cell) => !shapes.has(shapeOf(cell))).length;
  if (strange === 2 && (shapes.size <= 2 || (!spaced && apart === 0))) return "header";
  // Spreadsheets mostly have a header, and a well-knit graph hardly has one edge apart.
  return !spaced && apart === 0 && (others.length >= 20 || (strange > 0 && shapes.size === 1))
    ? "header"
    : "unclear";
}
