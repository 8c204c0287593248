import { excerpt } from "../../faults.js";
import type { Shortcut } from "../../utf8.js";
import { type Frame, find } from "../frame.js";
import { type Ends, namesTotal } from "../headings.js";
import { isLikeNa, isMissing, isNumber, numberReader } from "../numbers.js";
import { cellsAt, eachRow, type Row } from "../table.js";
import { cellTest } from "../where.js";
import type { Job } from "./job.js";

/**
 * The words such as NA that stand for no vertex. Among names they do only if their partners have
 * no other edge, and not among such codes, because NA is Namibia too.
 */
export function blanksIn({ body, columns }: Frame, ends: Ends): Set<string> {
  const [sources = [], targets = []] = ends.map((at) => cellsAt(body, at));
  const labels = [...sources, ...targets];
  const words = new Set(labels.filter((label) => label !== "" && isMissing(label)));
  if (ends.every((at) => columns[at]?.kind === "whole"))
    return words.add("NA").add("NaN").add("nan");
  const isLone = (label = ""): boolean => labels.indexOf(label) === labels.lastIndexOf(label);
  const isBlank = (word: string): boolean =>
    !sources.includes(word) &&
    !(word === "NA" && labels.some(isLikeNa)) &&
    targets.every((target, row) => target !== word || isLone(sources[row]));
  // A table that leaves cells empty has no need of a word for that.
  return new Set(labels.includes("") ? [] : [...words].filter(isBlank));
}

/** An edge a row. A row with one end is a vertex, which a column "vertex weight" may weigh. */
export function readPairs(
  { frame, builder, typed, tests, spelling, roles }: Job,
  ends: Ends,
): void {
  const { header, body, table, start } = frame;
  const [from, to] = ends;
  const named = (pattern: RegExp): number =>
    header?.cells.findIndex((name) => pattern.test(name)) ?? -1;
  const own = named(/^(vertex|node).?weight$/i);
  const plain = numberReader(cellsAt(body, own), spelling);
  const filters = tests.map((test) => {
    const at = find(frame, test.column);
    roles[at] = "test";
    return { at, passes: cellTest(test, cellsAt(body, at), spelling) };
  });
  roles[from] = roles[to] = "vertex";
  const blanks = blanksIn(frame, ends);
  const [fromName, toName] = ends
    .map((at) => header?.cells[at])
    .filter((name = "") => !isNumber(name));
  const width = header?.cells.length ?? Infinity;
  const counts = { lone: 0, overlong: 0, skipped: 0, kept: 0, failed: 0 };
  const label = (cell = ""): string => (cell.length <= 4 && blanks.has(cell) ? "" : cell);

  const wordsIn = (cell = ""): number => cell.split(" ").length;
  const edges = body.filter(({ cells }) => cells[from] && cells[to]);
  const mostWords = Math.max(
    1,
    ...edges.flatMap(({ cells }) => ends.map((at) => wordsIn(cells[at]))),
  );
  const isNote = (cell: string): boolean => own < 0 && wordsIn(cell) > mostWords + 2;

  const reserved = [...blanks, "NA", fromName ?? ""];
  const columns = {
    delimiter: table.delimiter ?? "",
    from,
    to,
    width: Math.min(width, 1 << 30),
    reserved,
  };
  const shortcut: Shortcut = (piece, line) => {
    // Rules below a header and other oddities of a table's start lie within its first piece.
    if (filters.length > 0 || line <= start || !typed.arePlain(piece)) return undefined;
    const taken = builder.addPlainPairs(piece, columns);
    counts.kept += taken.lines;
    return taken;
  };

  function readRow({ cells }: Row): void {
    const source = label(cells[from]);
    const target = label(cells[to]);
    if (source === fromName && target === toName) {
      counts.skipped++;
    } else if (source && target) {
      if (cells.length > width && cells.slice(width).some(Boolean)) counts.overlong++;
      const one = typed.vertexOf(source);
      const other = typed.vertexOf(target);
      // A list of all pairs has each vertex with itself, which would pass a test for likeness.
      if (filters.length > 0 && one === other) return;
      if (filters.every(({ at, passes }) => passes(cells[at]))) {
        builder.addEdge(one, other);
        counts.kept++;
      } else counts.failed++;
    } else if (!(source || target) || namesTotal(source) || isNote(source || target)) {
      counts.skipped++;
    } else if (cells.length <= Math.max(from, to)) {
      throw new Error(`the second vertex of an edge is missing after ${excerpt(source || target)}`);
    } else {
      const vertex = typed.vertexOf(source || target);
      if (own < 0) counts.lone++;
      else roles[own] = "weight";
      if (cells[own]) builder.weigh(vertex, plain(cells[own]));
    }
  }
  eachRow(table, start, readRow, shortcut);

  if (builder.size() === 0) builder.warn("the table has no rows below its header");
  if (counts.failed > 0 && counts.kept === 0)
    builder.warn("no pair passes --where, so there are no edges");
  builder.warnOf(
    counts.skipped,
    "row was",
    "rows were",
    "skipped as a header, a total, a note or without vertices",
  );
  builder.warnOf(
    counts.overlong,
    "row has",
    "rows have",
    "more cells than the header; the rest were ignored",
  );
  builder.warnOf(
    counts.lone,
    "row names",
    "rows name",
    "only one vertex, which was added without an edge",
  );

  const weight = header ? named(/^(edge.?)?(weight|value)s?$/i) : to + 1;
  if (!roles[weight] && frame.columns[weight] && /whole|number/.test(frame.columns[weight].kind)) {
    roles[weight] = "unused";
    builder.ignoreEdgeWeights(counts.kept);
  }
}
