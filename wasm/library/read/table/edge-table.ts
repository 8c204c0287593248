import type { Builder } from "../builder.js";
import { excerpt, NodeTable, NotAGraph, unknownFormat } from "../faults.js";
import { type Ends, headsNumbers, namesId, namesTotal, recurs } from "./headings.js";
import { isNumber } from "./numbers.js";
import { marginOf, type Row, type Table } from "./table.js";

export interface Layout {
  readonly ends: Ends;
  readonly header?: Row;
  /** The first line that may hold an edge. */
  readonly start: number;
}

/** For a table whose first row, if it is a header at all, has no names that are known. */
export function guessLayout(rows: readonly Row[], builder: Builder, incidental: boolean): Layout {
  const [first, ...below] = rows as [Row, ...Row[]];
  // A first column with no name holds the row numbers that pandas and R write.
  const from = first.cells.findIndex(Boolean);
  const ends = [from, from + 1] as const;
  const column = (at: number): string[] => below.map(({ cells }) => cells[at] ?? "");
  const isKey = (at: number): boolean => new Set(column(at)).size === below.length;
  if (first.cells.some((cell, at) => namesId(cell) && isKey(at))) throw new NodeTable();

  const [source = "", target = ""] = first.cells.slice(from);
  const sources = new Set(column(from));
  const connected = column(from + 1).some((label) => sources.has(label));
  const ragged = below.filter(({ cells }) => cells.length !== first.cells.length);
  if (!connected && ragged.length * 2 > rows.length) throw new NotAGraph(unknownFormat);
  const fractions = column(from + 1).some((cell) => isNumber(cell) && /[.,]0*[1-9]/.test(cell));
  if (/^weights?$/i.test(target) || (!connected && fractions)) {
    throw new NotAGraph("the table has no two columns of vertices; name them Source and Target");
  }

  const isolated = (row: Row): boolean => !recurs(row, rows, ends);
  const strange = !isNumber(source) && !isNumber(target) && isolated(first);
  const isHeader =
    headsNumbers(first, below) ||
    from > marginOf(rows) ||
    (strange && below.length > 2 && !below.slice(0, 50).some(isolated));
  if (incidental && !connected && (isHeader || strange)) throw new NotAGraph(unknownFormat);

  const reading = `line ${first.line} was read as`;
  const names = `${excerpt(source)} and ${excerpt(target)}`;
  if (isHeader) {
    builder.warn(`${reading} a header, with edges between the columns ${names}`);
    return { ends, header: first, start: first.line + 1 };
  }
  if (strange) builder.warn(`${reading} an edge between ${names}; a header has Source and Target`);
  return { ends, start: first.line };
}

export function readEdges(table: Table, { ends, header, start }: Layout, builder: Builder): void {
  const [from, to] = ends;
  const weight = header
    ? header.cells.findIndex((name) => /^(edge.?)?(weight|value)s?$/i.test(name))
    : to + 1;
  const vertex = (label: string): number => builder.named(builder.spellings.usual(label));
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
      builder.addEdge(vertex(source), vertex(target));
      if (cells[weight]) builder.ignoreEdgeWeight();
    } else if (!(source || target) || namesTotal(source)) {
      skipped++;
    } else if (cells.length <= Math.max(from, to)) {
      throw new Error(`the second vertex of an edge is missing after ${excerpt(source || target)}`);
    } else {
      vertex(source || target);
      lone++;
    }
  });
  if (builder.size() === 0) builder.warn("the table has no rows below its header");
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
