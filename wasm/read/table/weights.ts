import type { Builder } from "../builder.js";
import { longestTitle, namesId, namesTotal } from "./headings.js";
import { isNumber, numberReader } from "./numbers.js";
import { atRow, filled, type Row, Table, widthOf } from "./table.js";

/** Beside a column of labels and nothing else, these are weights too. */
const weightLike = /^(w|wt|value|cost|profit|score|price|utility|gewicht|poids|peso)$/i;

/** One weight a line, pairs of label and weight, or a node table with a header. */
export function readWeights(text: string, name: string, builder: Builder): void {
  builder.beginWeightsFile(name);
  let table = new Table(text);
  let rows = table.rows();
  if (table.delimiter === "," && isListWithDecimalCommas(rows, builder)) {
    table = new Table(text, ";");
    rows = table.rows();
  }
  if (rows.length === 0) throw new Error("the file is empty");
  // The weight lines of a DIMACS file.
  if (rows.every(({ cells }) => cells.length === 3 && /^[nv]$/.test(cells[0] ?? ""))) {
    rows = rows.map(({ cells, line }) => ({ cells: cells.slice(1), line }));
  }

  const at = headerPosition(rows);
  const header = rows[at];
  const body = rows.slice(at + 1);
  builder.warnOf(at, "row was", "rows were", `skipped as the title of ${name}`);
  const weigher = (some: readonly Row[], column: number) => {
    const cells = some.map((row) => row.cells[column] ?? "");
    const plain = numberReader(cells, table.delimiter, (warning) => builder.warn(warning));
    return (vertex: number, cell = ""): void => {
      if (cell) builder.weigh(vertex, plain(cell));
    };
  };

  const oneRow = !header && body.length === 1 && widthOf(body) > 2;
  if (oneRow || (widthOf(body) <= 1 && !header?.cells.some(namesId))) {
    const list = body.flatMap(({ cells, line }) =>
      cells.filter(Boolean).map((cell) => ({ cells: [cell], line })),
    );
    builder.expectWeights(list.length);
    const weigh = weigher(list, 0);
    for (const [vertex, row] of list.entries()) atRow(row, () => weigh(vertex, row.cells[0]));
    return;
  }

  if (!header && widthOf(body) > 2)
    builder.warn(`the columns of ${name} after the second were ignored`);
  const [labels, weights] = header ? columnsOf(header, body, name, builder) : [0, 1];
  const weigh = weigher(body, weights);
  const known = body.filter(({ cells }) => builder.has(cells[labels] ?? ""));
  if (known.length === 0 && builder.size() > 0) {
    throw new Error("none of its labels is a vertex of the graph");
  }
  let skipped = 0;
  for (const row of body) {
    const label = row.cells[labels] ?? "";
    const total = row === body.at(-1) && namesTotal(label) && !builder.has(label);
    if (label === "" || total || (label === header?.cells[labels] && !builder.has(label)))
      skipped++;
    else atRow(row, () => weigh(builder.named(label), row.cells[weights]));
  }
  builder.warnOf(
    skipped,
    "row was",
    "rows were",
    `skipped in ${name}, as a header, a total or without a label`,
  );
}

/** "1,5" is a label and a weight only if the labels are distinct, and mostly those of vertices. */
function isListWithDecimalCommas(rows: readonly Row[], builder: Builder): boolean {
  const [first, ...below] = rows;
  const body = first && !isNumber(first.cells[0] ?? "") && filled(first) === 1 ? below : rows;
  if (!body.every(({ cells }) => /^-?\d+(,\d+)?$/.test(cells.join(",")))) return false;
  const labels = new Set(body.map(({ cells }) => cells[0] ?? ""));
  const known = [...labels].filter((label) => builder.has(label));
  return (
    body.some(({ cells }) => cells.length === 1) ||
    labels.size < body.length ||
    known.length * 2 < labels.size
  );
}

/** -1 where there is none. */
function headerPosition(rows: readonly Row[]): number {
  const top = rows.slice(0, longestTitle);
  const isData = ({ cells }: Row): boolean =>
    (cells.length === 1 ? cells : cells.slice(1)).some(isNumber);
  const words = top.findIndex(isData);
  const candidates = words < 0 ? top : top.slice(0, words);
  const width = widthOf(rows.slice(Math.max(words, 0), longestTitle));
  const named = candidates.findLastIndex(
    (row) =>
      filled(row) >= Math.min(width, 2) &&
      row.cells.some((cell) => namesId(cell) || /^weights?$/i.test(cell)),
  );
  if (named >= 0) return named;
  const wide = candidates.findIndex((row) => row.cells.length === width && filled(row) > 1);
  return wide >= 0 ? wide : candidates.length - 1;
}

/** The columns of the labels and of the weights; the latter is -1 if there is none. */
function columnsOf(
  header: Row,
  body: readonly Row[],
  name: string,
  builder: Builder,
): [number, number] {
  // Edge tables refer to a node's id in some data sets, and to its name in others.
  const matches = (column: number): number =>
    new Set(
      body
        .slice(0, 1000)
        .map(({ cells }) => cells[column] ?? "")
        .filter((label) => builder.has(label)),
    ).size;
  const idColumns = [...header.cells.keys()].filter((column) =>
    namesId(header.cells[column] ?? ""),
  );
  const first = Math.max(header.cells.findIndex(Boolean), 0);
  const rivals = idColumns.some((column) => matches(column) > 0)
    ? idColumns
    : [first, 0, ...idColumns];
  const labels = rivals.reduce((best, column) => (matches(column) > matches(best) ? column : best));

  const others = [...header.cells.keys()].filter(
    (column) => column !== labels && header.cells[column],
  );
  const columns = others.map((column) => {
    const cells = body.map((row) => row.cells[column] ?? "").filter(Boolean);
    return { name: header.cells[column] ?? "", numeric: cells.length > 0 && cells.every(isNumber) };
  });
  const fallback =
    columns.length === 1 ? columns.findIndex((column) => weightLike.test(column.name)) : -1;
  return [labels, others[builder.chooseWeights(columns, `column {} of ${name}`, fallback)] ?? -1];
}
