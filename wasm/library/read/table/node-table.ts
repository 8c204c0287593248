import type { Builder } from "../builder.js";
import { longestTitle, namesId } from "./headings.js";
import { isNumber } from "./numbers.js";
import { filled, type Row, widthOf } from "./table.js";

export interface NodeColumns {
  readonly labels: number;
  /** -1 if there is none. */
  readonly weights: number;
}

/** Beside a column of labels and nothing else, these are weights too. */
const weightLike = /^(w|wt|value|cost|profit|score|price|utility|gewicht|poids|peso)$/i;

const namesWeight = (cell: string): boolean => /^weights?$/i.test(cell);
const isData = ({ cells }: Row): boolean => cells.slice(cells.length > 1 ? 1 : 0).some(isNumber);

/** Which row is the header; -1 if none is. */
export function headerPosition(rows: readonly Row[]): number {
  const top = rows.slice(0, longestTitle);
  const firstData = top.findIndex(isData);
  const above = firstData < 0 ? top : top.slice(0, firstData);
  const width = widthOf(top.slice(Math.max(firstData, 0)));

  const isNamed = (row?: Row): boolean =>
    row !== undefined &&
    !isData(row) &&
    filled(row) >= Math.min(width, 2) &&
    (row.cells.some(namesWeight) || (above.includes(row) && row.cells.some(namesId)));
  // A title such as "Node weights" has the same words as the header below it.
  const named = top.findIndex((row, at) => isNamed(row) && !isNamed(top[at + 1]));
  if (named >= 0) return named;
  const wide = above.findIndex((row) => row.cells.length === width && filled(row) > 1);
  return wide >= 0 ? wide : above.length - 1;
}

export function columnsOf(
  header: Row,
  body: readonly Row[],
  name: string,
  builder: Builder,
): NodeColumns {
  const labels = labelColumn(header, body.slice(0, 1000), builder);
  const others = [...header.cells.entries()].filter(([at, cell]) => at !== labels && cell !== "");
  const columns = others.map(([at, cell]) => {
    const values = body.map(({ cells }) => cells[at] ?? "").filter(Boolean);
    return { name: cell, numeric: values.length > 0 && values.every(isNumber) };
  });
  const fallback = columns.length === 1 && weightLike.test(columns[0]?.name ?? "") ? 0 : -1;
  const chosen = builder.chooseWeights(columns, `column {} of ${name}`, fallback);
  return { labels, weights: others[chosen]?.[0] ?? -1 };
}

/** Edge tables refer to a node's id in some data sets, and to its name in others. */
function labelColumn({ cells: names }: Row, sample: readonly Row[], builder: Builder): number {
  function matches(column: number): number {
    const labels = new Set(sample.map(({ cells }) => cells[column] ?? ""));
    return [...labels].filter((label) => builder.has(label)).length;
  }
  const all = [...names.keys()].filter((column) => !namesWeight(names[column] ?? ""));
  const ids = all.filter((column) => namesId(names[column] ?? ""));
  const rivals = ids.some((column) => matches(column) > 0) ? ids : [...ids, ...all];
  const scores = rivals.map(matches);
  return rivals[scores.indexOf(Math.max(...scores))] ?? 0;
}
