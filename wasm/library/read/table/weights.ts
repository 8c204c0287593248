import type { Builder } from "../builder.js";
import { namesId, namesTotal } from "./headings.js";
import { columnsOf, headerPosition } from "./node-table.js";
import { isNumber, numberReader } from "./numbers.js";
import { atRow, filled, type Row, Table, widthOf } from "./table.js";

/** One weight a line, pairs of label and weight, or a node table with a header. */
export function readWeights(text: string, name: string, builder: Builder): void {
  builder.beginWeightsFile(name);
  const { rows, delimiter } = parse(text, builder);
  if (rows.length === 0) throw new Error("the file is empty");
  const at = headerPosition(rows);
  builder.warnOf(at, "row was", "rows were", `skipped as the title of ${name}`);
  const header = rows[at];
  const body = rows.slice(at + 1);

  function weigh(some: readonly Row[], column: number, vertexOf: (row: Row, at: number) => number) {
    const weights = some.map(({ cells }) => cells[column] ?? "");
    const plain = numberReader(weights, delimiter, (warning) => builder.warn(warning));
    for (const [position, row] of some.entries()) {
      atRow(row, () => {
        const vertex = vertexOf(row, position);
        if (weights[position]) builder.weigh(vertex, plain(weights[position]));
      });
    }
  }

  const width = widthOf(body);
  const oneRow = !header && body.length === 1 && width > 2;
  if (oneRow || (width <= 1 && !header?.cells.some(namesId))) {
    const list = body.flatMap(({ cells, line }) =>
      cells.filter(Boolean).map((cell) => ({ cells: [cell], line })),
    );
    builder.expectWeights(list.length);
    weigh(list, 0, (_, position) => position);
    return;
  }

  if (!header && width > 2) builder.warn(`only the first two columns of ${name} were read`);
  const columns = header ? columnsOf(header, body, name, builder) : { labels: 0, weights: 1 };
  const labelOf = (row?: Row): string => builder.spellings.usual(row?.cells[columns.labels] ?? "");
  if (builder.size() > 0 && !body.some((row) => builder.has(labelOf(row)))) {
    throw new Error("none of its labels is a vertex of the graph");
  }
  const isAside = (row: Row): boolean =>
    row.cells[columns.labels] === header?.cells[columns.labels] ||
    (row === body.at(-1) && row.cells.some(namesTotal));
  const kept = body.filter((row) => labelOf(row) && (!isAside(row) || builder.has(labelOf(row))));
  const why = `skipped in ${name}, as a header, a total or without a label`;
  builder.warnOf(body.length - kept.length, "row was", "rows were", why);
  weigh(kept, columns.weights, (row) => builder.named(labelOf(row)));
}

function parse(text: string, builder: Builder): { rows: readonly Row[]; delimiter: string } {
  const table = new Table(text);
  const rows = table.rows();
  if (table.delimiter === "," && isListWithDecimalCommas(rows, builder)) {
    return { rows: new Table(text, ";").rows(), delimiter: ";" };
  }
  // The weight lines of a DIMACS file.
  const tagged = rows.every(({ cells }) => cells.length === 3 && /^[nv]$/.test(cells[0] ?? ""));
  return {
    rows: tagged ? rows.map(({ cells, line }) => ({ cells: cells.slice(1), line })) : rows,
    delimiter: table.delimiter,
  };
}

/** "1,5" is a label and a weight only if the labels are distinct, and mostly those of vertices. */
function isListWithDecimalCommas(rows: readonly Row[], builder: Builder): boolean {
  const [first, ...below] = rows;
  const body = first && !isNumber(first.cells[0] ?? "") && filled(first) === 1 ? below : rows;
  if (!body.every(({ cells }) => /^-?\d+(,\d+)?$/.test(cells.join(",")))) return false;
  if (body.some(({ cells }) => cells.length === 1)) return true;
  const labels = new Set(body.map(({ cells }) => cells[0] ?? ""));
  const known = [...labels].filter((label) => builder.has(label));
  return labels.size < body.length || known.length * 2 < labels.size;
}
