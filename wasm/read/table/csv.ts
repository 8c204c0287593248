import type { Builder } from "../builder.js";
import { excerpt, NodeTable, NotAGraph, unknownFormat } from "../faults.js";
import {
  type Ends,
  endsNamedBy,
  headsNumbers,
  longestTitle,
  namesId,
  namesTotal,
  recurs,
} from "./headings.js";
import { readMatrix } from "./matrix.js";
import { isNumber } from "./numbers.js";
import { filled, type Row, Table, widthOf } from "./table.js";

/** How many rows decide what kind of table it is. */
const sampleRows = 1000;

interface Layout {
  readonly ends: Ends;
  readonly header?: Row;
  /** The first line that may hold an edge. */
  readonly start: number;
}

/** An edge table or an adjacency matrix. An `incidental` file has to look like one beyond doubt. */
export function readCsv(text: string, builder: Builder, incidental: boolean): void {
  const table = new Table(text);
  const sample = table.rows(sampleRows);
  const warnOfTitle = (rows: number): void =>
    builder.warnOf(rows, "row was", "rows were", "skipped as a title");

  for (const [at, header] of sample.slice(0, longestTitle).entries()) {
    const ends = endsNamedBy(header, sample.slice(at + 1));
    // Below a row that shares a vertex with it, it is an edge.
    if (!ends || recurs(header, sample.slice(0, at), ends)) continue;
    if (at === 0 && widthOf(sample) >= sample.length - 1 && readMatrix(sample, builder)) return;
    warnOfTitle(at);
    readEdges(table, { ends, header, start: header.line + 1 }, builder);
    return;
  }

  const title = sample.findIndex((row) => filled(row) > 1);
  if (title < 0 || title > longestTitle) throw new NotAGraph(unknownFormat);
  const rows = withoutMargin(table.rows(Math.max(sampleRows, widthOf(sample) + longestTitle + 2)));
  for (const skipped of [0, title, title + 1]) {
    const looksLikeTitle =
      skipped <= title || rows[title]?.cells.length !== rows[skipped]?.cells.length;
    if (looksLikeTitle && readMatrix(rows.slice(skipped), builder)) {
      warnOfTitle(skipped);
      return;
    }
  }
  warnOfTitle(title);
  readEdges(table, guessLayout(sample.slice(title), builder, incidental), builder);
}

function marginOf(rows: readonly Row[]): number {
  return Math.min(...rows.map(({ cells }) => cells.findIndex(Boolean)));
}

function withoutMargin(rows: readonly Row[]): readonly Row[] {
  const margin = marginOf(rows);
  return margin === 0
    ? rows
    : rows.map(({ cells, line }) => ({ cells: cells.slice(margin), line }));
}

/** For a table whose first row, if it is a header at all, has no names that are known. */
function guessLayout(rows: readonly Row[], builder: Builder, incidental: boolean): Layout {
  const [first, ...below] = rows as [Row, ...Row[]];
  // A first column with no name holds the row numbers that pandas and R write.
  const from = first.cells.findIndex(Boolean);
  const ends = [from, from + 1] as const;
  const column = (at: number): string[] => below.map(({ cells }) => cells[at] ?? "");
  const isKey = (at: number): boolean => new Set(column(at)).size === below.length;
  if (first.cells.some((cell, at) => namesId(cell) && isKey(at))) throw new NodeTable();

  const sources = new Set(column(from));
  const connected = column(from + 1).some((label) => sources.has(label));
  const ragged = below.filter(({ cells }) => cells.length !== first.cells.length).length;
  if (ragged * 2 > rows.length && !connected) throw new NotAGraph(unknownFormat);

  const [source = "", target = ""] = first.cells.slice(from);
  const isolated = (row: Row): boolean => !recurs(row, rows, ends);
  const words = !isNumber(source) && !isNumber(target);
  const header =
    headsNumbers(first, below) ||
    from > marginOf(rows) ||
    (words && below.length > 2 && isolated(first) && !below.slice(0, 50).some(isolated));
  if (incidental && !connected && (header || isolated(first))) throw new NotAGraph(unknownFormat);

  const names = `${excerpt(source)} and ${excerpt(target)}`;
  if (header) {
    builder.warn(
      `line ${first.line} was read as a header, with edges between the columns ${names}`,
    );
    return { ends, header: first, start: first.line + 1 };
  }
  if (words && isolated(first)) {
    builder.warn(
      `line ${first.line} was read as an edge between ${names}; a header would name Source and Target`,
    );
  }
  return { ends, start: first.line };
}

function readEdges(table: Table, { ends, header, start }: Layout, builder: Builder): void {
  const [from, to] = ends;
  const weight = header
    ? header.cells.findIndex((name) => /^(edge.?)?(weight|value)s?$/i.test(name))
    : to + 1;
  let lone = 0;
  let overlong = 0;
  let skipped = 0;
  table.walk(({ cells, line }) => {
    if (line < start) return;
    const [source = "", target = ""] = [cells[from], cells[to]];
    if (source === header?.cells[from] && target === header.cells[to]) {
      skipped++;
    } else if (source && target) {
      if (header && cells.slice(header.cells.length).some(Boolean)) overlong++;
      builder.addEdge(builder.named(source), builder.named(target));
      if (cells[weight]) builder.ignoreEdgeWeight();
    } else if (!(source || target) || namesTotal(source)) {
      skipped++;
    } else if (cells.length <= Math.max(from, to)) {
      throw new Error(`the second vertex of an edge is missing after ${excerpt(source || target)}`);
    } else {
      builder.named(source || target);
      lone++;
    }
  });
  builder.warnOf(
    skipped,
    "row was",
    "rows were",
    "skipped as a header, a total or without vertices",
  );
  builder.warnOf(
    overlong,
    "row has",
    "rows have",
    "more cells than the header; the rest were ignored",
  );
  builder.warnOf(
    lone,
    "row names",
    "rows name",
    "only one vertex, which was added without an edge",
  );
}
