// The shapes in which JSON holds rows and columns.
import { NotAGraph } from "../../faults.js";
import { plainText } from "../../json/exact.js";
import { isObject } from "../../json/node-link.js";
import { namesEnds } from "../headings.js";
import { shareOf, type Table, tableOf } from "../table.js";

type Fields = Readonly<Record<string, unknown>>;

const cellOf = (value: unknown): string =>
  value === null || value === undefined
    ? ""
    : Array.isArray(value)
      ? `[${value.map((item) => JSON.stringify(plainText(item))).join(", ")}]`
      : plainText(value).trim();

/** A list of lists, of records or of single values. */
export function listTable(items: Iterable<unknown>): Table {
  const names = new Set<string>();
  let seen = 0;
  for (const item of items) {
    if (isObject(item)) for (const name of Object.keys(item)) names.add(name);
    if (++seen > 2000 || names.size > 10_000) break;
  }
  const header = [...names];
  return {
    // The first of a list of lists may be a header like that of any other table.
    ...(header.length > 0 && { header: true }),
    walk(visit) {
      if (header.length > 0 && visit({ cells: header, line: 0 }) === true) return;
      let line = 0;
      for (const item of items) {
        const values = isObject(item)
          ? header.map((name) => item[name])
          : Array.isArray(item)
            ? item
            : [item];
        const cells = values.map(cellOf);
        line++;
        if (cells.some(Boolean) && visit({ cells, line }) === true) return;
      }
    },
  };
}

/** Rows under a key, a value or the neighbours of each vertex, or an orientation of pandas. */
export function objectTable(document: Fields): Table {
  const { columns, data, index } = document;
  if (Array.isArray(columns) && Array.isArray(data)) {
    const name = (at: number): unknown[] => (Array.isArray(index) ? [index[at] ?? ""] : []);
    const rows = data.map((row, at) => [...name(at), ...[row].flat()]);
    return gridOf([[...name(-1), ...columns], ...rows], true);
  }
  const values = Object.values(document);
  const isPart = (value: unknown): value is Part => typeof value === "object" && value !== null;
  const [rows, ...otherLists] = values.filter(Array.isArray);
  // A number beside the rows might count vertices that they do not name.
  if (
    rows?.length &&
    rows.every(isPart) &&
    otherLists.length === 0 &&
    !values.some(Number.isFinite)
  ) {
    return listTable(rows);
  }
  if (values.length > 0 && !values.some(isPart)) return gridOf(Object.entries(document), false);
  if (
    values.length > 0 &&
    values.every(isPart) &&
    !values.some((part) => Array.isArray(part) && part.some(isPart))
  ) {
    return partsTable(Object.keys(document), values);
  }
  throw new NotAGraph('the JSON is no table, and has no "nodes", "links" or "edges"');
}

type Part = Fields | unknown[];

function gridOf(rows: readonly unknown[][], header: boolean, keyed = false): Table {
  return tableOf(
    rows.map((row) => row.map(cellOf)),
    { header, keyed },
  );
}

/** Each key names a vertex, whose part has its neighbours; or else a column or a row. */
function partsTable(keys: readonly string[], parts: readonly Part[]): Table {
  const listed = parts.every(Array.isArray);
  const inner = parts.map((part) => (Array.isArray(part) ? part.map(cellOf) : Object.keys(part)));
  const known = new Set(keys);
  const linked = shareOf(inner.flat(), (label) => known.has(label)) >= 0.5;
  const named = namesEnds(keys) && !linked;
  const [first = []] = inner;
  const even = inner.every((labels) =>
    listed ? labels.length === first.length : `${labels}` === `${first}`,
  );
  const bits =
    listed &&
    even &&
    first.length === keys.length &&
    inner.flat().every((cell) => cell === "0" || cell === "1");
  const isGrid =
    even &&
    (listed
      ? bits || (!linked && (named || first.length > keys.length))
      : !parts.some((part) => Object.values(part).some(isObject)));
  if (!isGrid)
    return gridOf(
      keys.map((key, at) => [key, ...(inner[at] ?? [])]),
      false,
      true,
    );

  const cells = parts.map((part) => Object.values(part));
  if (listed)
    return gridOf([[...keys], ...first.map((_, row) => cells.map((column) => column[row]))], true);
  const byColumns =
    named || (first.every((name) => /^\d+$/.test(name)) && first.length >= keys.length);
  const grid = byColumns
    ? [["", ...keys], ...first.map((name, row) => [name, ...cells.map((column) => column[row])])]
    : [["", ...first], ...cells.map((row, at) => [keys[at], ...row])];
  return gridOf(grid, true);
}
