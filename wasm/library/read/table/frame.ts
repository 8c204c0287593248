import type { ReadOptions } from "../../types/graph.js";
import { excerpt } from "../faults.js";
import { type Column, columnAt, isNumeric } from "./columns.js";
import type { Sample } from "./sample.js";
import { marginOf, type Row, widthOf } from "./table.js";

/** A sample, divided into its title, its header and its body. */
export interface Frame extends Sample {
  readonly title: readonly Row[];
  /** With a cell above each column, also where the file has none above its row names. */
  readonly header?: Row;
  readonly body: readonly Row[];
  /** The line on which the body starts. */
  readonly start: number;
  /** The first few. */
  readonly columns: readonly Column[];
}

const mostColumns = 100;

/** `first` is the position of the body's first row in the sample. */
export function frameOf(sample: Sample, first: number, heading?: Row): Frame {
  const body = sample.rows.slice(first);
  const title = sample.rows.slice(0, first).filter((row) => row !== heading);
  const header = heading && aligned(heading, body);
  const width = Math.min(widthOf(header ? [header, ...body] : body), mostColumns);
  const columns = Array.from({ length: width }, (_, at) => columnAt(body, at, header?.cells[at]));
  return { ...sample, title, header, body, start: body[0]?.line ?? Infinity, columns };
}

/** R writes no heading above the row names, which leaves the header one cell short. */
export function isOneShort({ cells }: Row, body: readonly Row[]): boolean {
  return (
    body.length > 0 &&
    body.every((row) => row.cells.length === cells.length + 1) &&
    widthOf(body) > cells.length &&
    (columnAt(body, 0).key || (columnAt(body, 0).kind === "text" && isNumeric(columnAt(body, 1))))
  );
}

export function aligned(header: Row, body: readonly Row[]): Row {
  const cells = header.cells.map((cell, at) => (at === 0 ? cell.replace(/^#\s*(?=\w)/, "") : cell));
  const [first, second] = [columnAt(body, 0), columnAt(body, 1)];
  // Or else it lacks the name of a last column, and the first holds ends like the second.
  const holdsEnds =
    first.kind === "text" && [...first.values].some((cell) => second.values.has(cell));
  const shifted =
    isOneShort(header, body) && marginOf([header]) === 0 && (!holdsEnds || cells.length > 2);
  return { ...header, cells: shifted ? ["", ...cells] : cells };
}

/** What options call a column: its heading if that can be typed, and otherwise its number. */
export function nameOf({ header }: Pick<Frame, "header">, at: number): string {
  const heading = header?.cells[at] ?? "";
  const usable = /^(?!\d*$)[^,<>=!\n]+$/.test(heading) && header?.cells.indexOf(heading) === at;
  return usable ? heading : String(at + 1);
}

/** For messages. */
export function titleOf({ header }: Pick<Frame, "header">, at: number): string {
  return header?.cells[at] ? excerpt(header.cells[at]) : `column ${at + 1}`;
}

export function positionIn(cells: readonly string[], name: string): number {
  const loosely = (text: string): string => text.replace(/^#\s*/, "").toLowerCase();
  const exact = cells.indexOf(name);
  return exact >= 0 ? exact : cells.findIndex((cell) => loosely(cell) === loosely(name));
}

/** The column that the user means by a name, or by a number from 1. */
export function find({ header, body }: Pick<Frame, "header" | "body">, name: string): number {
  const width = widthOf(header ? [header, ...body] : body);
  if (/^[1-9]\d*$/.test(name) && Number(name) <= width) return Number(name) - 1;
  const at = positionIn(header?.cells ?? [], name);
  if (at >= 0) return at;
  const names = header?.cells.filter(Boolean).slice(0, 30).map(excerpt).join(", ");
  const choices = names ? `the columns are ${names}` : `they are numbered from 1 to ${width}`;
  throw new Error(`there is no column ${excerpt(name)}; ${choices}`);
}

/** The choices that concern a table, once they have been parsed. */
export type Wishes = Pick<ReadOptions, "layout" | "header" | "columns"> & {
  /** The columns that any option mentions. */
  readonly mentioned: readonly string[];
};
