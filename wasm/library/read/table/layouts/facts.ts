// The further columns of a table that has a row for each vertex.
import type { Builder } from "../../builder.js";
import { isNumeric } from "../columns.js";
import { type Frame, find, nameOf } from "../frame.js";
import { axesIn } from "../headings.js";
import { isMissing, numberReader, type Spelling } from "../numbers.js";
import { atLine, cellsAt, type Row } from "../table.js";

/** The column of weights, or -1. The builder learns which others could serve. */
export function weightColumn(
  frame: Frame,
  builder: Builder,
  { taken, origin, fallback = -1 }: { taken: readonly number[]; origin: string; fallback?: number },
): number {
  const wanted = builder.options.weightColumn;
  let chosen = -1;
  try {
    if (wanted) chosen = find(frame, wanted);
  } catch {
    // The builder refuses it and lists the numeric columns, unless a node table has it.
  }
  const others = frame.columns.filter(
    ({ at, heading }) => at === chosen || (!taken.includes(at) && (heading || !frame.header)),
  );
  const offered = others.map((column) => ({
    name: column.at === chosen && wanted ? wanted : column.heading || nameOf(frame, column.at),
    numeric: isNumeric(column),
  }));
  const usual = others.findIndex(({ at }) => at === fallback);
  return others[builder.chooseWeights(offered, origin, usual)]?.at ?? -1;
}

/** Weighs the vertex of each row. NaN is an error, but a cell that is empty or NA gives no weight. */
export function weighRows(
  rows: readonly Row[],
  column: number,
  builder: Builder,
  spelling: Spelling,
  vertexOf: (row: Row, at: number) => number,
): void {
  const weights = cellsAt(rows, column);
  const plain = numberReader(weights, spelling);
  for (const [at, row] of rows.entries()) {
    const weight = weights[at] ?? "";
    atLine(row.line, () => {
      const vertex = vertexOf(row, at);
      if (!isMissing(weight) || /nan/i.test(weight)) builder.weigh(vertex, plain(weight));
    });
  }
}

/** Gives the drawing the places in columns such as x and y. */
export function placeRows(
  rows: readonly Row[],
  vertices: Iterable<number | string>,
  builder: Builder,
  axes: readonly number[] | undefined,
): void {
  if (!axes) return;
  const [xs = [], ys = []] = axes.map((at) =>
    cellsAt(rows, at).map((cell) => Number.parseFloat(cell.replace(",", "."))),
  );
  let at = 0;
  for (const vertex of vertices) builder.places.set(vertex, xs[at] ?? NaN, ys[at++] ?? NaN);
}

export const axesOf = ({ header }: Frame) => axesIn(header?.cells ?? []);
