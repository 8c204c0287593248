import type { Builder } from "../../builder.js";
import { checkVertices } from "../../limits.js";
import { plainLabel } from "../columns.js";
import type { Frame } from "../frame.js";
import { namesAmount, namesId, namesSummary } from "../headings.js";
import { axesOf, placeRows, weighRows, weightColumn } from "../layouts/facts.js";
import { isNumber, type Spelling, wholeNumber } from "../numbers.js";
import { sampleOf } from "../sample.js";
import { areDistinct, eachRow, filled, type Row, type Table, tableOf, widthOf } from "../table.js";
import { aligned } from "./alignment.js";
import { labelColumn, nodeFrame } from "./node-table.js";

/** One weight a line, pairs of label and weight, or a node table with a header. */
export function readWeights(source: Table, name: string, builder: Builder): void {
  const labelled = builder.labelledByColumn;
  builder.beginWeightsFile(name);
  const has = (label: string): boolean => builder.has(label) || builder.has(plainLabel(label));
  const table = tidied(source, has);
  const frame = nodeFrame(sampleOf(table), has, builder.options.weightColumn);
  if (frame.rows.length === 0) throw new Error("the file is empty");
  builder.warnOf(frame.title.length, "row was", "rows were", `skipped as the title of ${name}`);
  const { options } = builder;
  const spelling: Spelling = {
    delimiter: table.delimiter,
    decimalMark: options.decimalMark,
    warn: (text) => builder.warn(text),
  };
  const { header, body } = frame;
  const width = widthOf(body);

  // R writes a list five numbers to the line.
  const wrapped =
    !header &&
    width > 2 &&
    (body.length === 1 ||
      (body.length < builder.size() &&
        listIn(frame).length === builder.size() &&
        !frame.columns[0]?.cells.every(has)));
  if (wrapped || (width <= 1 && !header?.cells.some(namesId))) {
    const list = withoutHeading(listIn(frame), name, builder);
    builder.spellNumbersPlainly();
    builder.expectWeights(list.length);
    weighRows(list, 0, builder, spelling, (_, position) => position);
  } else {
    const column = labelColumn(frame, has, {
      label: labelled ? undefined : options.labelColumn,
      weight: options.weightColumn,
    });
    readNodeTable(frame, column, name, builder, spelling);
  }
}

function readNodeTable(
  frame: Frame,
  column: number,
  name: string,
  builder: Builder,
  spelling: Spelling,
): void {
  const { header, columns } = frame;
  const others = columns.filter(({ at, heading }) => at !== column && heading !== "");
  // R calls a vector x and a column without a name V1, and pandas calls it 0.
  const [only] = others;
  const serves =
    only && others.length === 1 && (namesAmount(only.heading) || /^(x|V\d|\d)$/.test(only.heading));
  const choose = header || builder.options.weightColumn;
  const origin = `column {} of ${name}`;
  const weight = choose
    ? weightColumn(frame, builder, { taken: [column], origin, fallback: serves ? only.at : -1 })
    : column + 1;
  if (!choose && columns.length > 2)
    builder.warn(`only columns ${column + 1} and ${column + 2} of ${name} were read`);

  const axes = axesOf(frame);
  const rows: Row[] = [];
  let skipped = 0;
  let summaries = 0;
  eachRow(frame.table, frame.start, ({ cells, line }) => {
    const label = cells[column] ?? "";
    if (label === "" || (label === header?.cells[column] && !builder.has(label))) skipped++;
    else {
      const row = { cells: [column, weight, ...(axes ?? [])].map((at) => cells[at] ?? ""), line };
      checkVertices(rows.push(row));
      const sums = cells.slice(0, column + 2).some(namesSummary) && !builder.has(label);
      summaries = sums ? summaries + 1 : 0;
    }
  });
  skipped += rows.splice(rows.length - summaries).length;
  builder.warnOf(
    skipped,
    "row was",
    "rows were",
    `skipped in ${name}, as a header, a total or without a label`,
  );

  const labels = aligned(
    rows.map(({ cells }) => cells[0] ?? ""),
    name,
    builder,
  );
  weighRows(rows, 1, builder, spelling, (_, at) => builder.named(labels[at] ?? ""));
  placeRows(rows, labels, builder, axes && [2, 3]);
}

function listIn({ table, start }: Frame): Row[] {
  const list: Row[] = [];
  eachRow(table, start, ({ cells, line }) => {
    for (const cell of cells) if (cell) checkVertices(list.push({ cells: [cell], line }) - 1);
  });
  return list;
}

/** A list may start with its length, with the 0 that heads a series, or with an unused place 0. */
function withoutHeading(list: Row[], name: string, builder: Builder): Row[] {
  const first = list[0]?.cells[0];
  const rest = list.length - 1;
  const ids = builder.labels().map((label) => Number(wholeNumber(label)));
  const range = ids.reduce((most, id) => Math.max(most, id), 0) + Number(ids.includes(0));
  if (list.length === (builder.options.vertices ?? range)) return list;
  const fits =
    rest === (builder.options.vertices ?? builder.size()) ||
    rest === range ||
    (first === String(rest) && rest > range && !builder.isCounted());
  if (fits && rest > 1 && (first === "0" || first === String(rest))) {
    builder.warn(
      `${name} has one number too many, so its first, ${first}, was taken for a heading`,
    );
    return list.slice(1);
  }
  // The last vertex may be isolated, but only gaps among ids from 0 make that likely.
  const sparse = ids.includes(0) && ids.length < range;
  if (rest === range && !sparse && !builder.isCounted() && !builder.options.vertices) {
    throw new Error(
      `it lists ${list.length} weights, one more than the graph has ids; ` +
        `if the last is that of a vertex without edges, use --vertices ${list.length}`,
    );
  }
  return list;
}

/** A row for each vertex, without the tags of DIMACS, and with decimal commas inside numbers. */
function tidied(table: Table, has: (label: string) => boolean): Table {
  const { rows } = sampleOf(table);
  const rewritten = (
    rewrite: (cells: readonly string[]) => string[],
    delimiter = table.delimiter,
  ): Table => ({
    delimiter,
    walk: (visit) => table.walk((row) => visit({ ...row, cells: rewrite(row.cells) })),
  });
  if (table.delimiter === "," && isListWithDecimalCommas(rows, has))
    return rewritten((cells) => [cells.join(",")], ";");
  const [labels = [], weights = []] = rows.map(({ cells }) => cells);
  const wide = rows.length === 2 && labels.length > 2 && labels.length === weights.length;
  if (wide && labels.every(has) && areDistinct(labels))
    return tableOf(
      labels.map((label, at) => [label, weights[at] ?? ""]),
      { header: false },
    );
  const tagged = rows.every(({ cells }) => cells.length === 3 && /^[nv]$/.test(cells[0] ?? ""));
  return tagged ? rewritten((cells) => cells.slice(1)) : table;
}

/** "1,5" is a label and a weight only if the labels are distinct, and mostly those of vertices. */
function isListWithDecimalCommas(rows: readonly Row[], has: (label: string) => boolean): boolean {
  const [first, ...below] = rows;
  const body = first && !isNumber(first.cells[0] ?? "") && filled(first) === 1 ? below : rows;
  if (!body.every(({ cells }) => /^-?\d+(,\d+)?$/.test(cells.join(",")))) return false;
  if (body.some(({ cells }) => cells.length === 1)) return true;
  const labels = new Set(body.map(({ cells }) => cells[0] ?? ""));
  return labels.size < body.length || [...labels].filter(has).length * 2 < labels.size;
}
