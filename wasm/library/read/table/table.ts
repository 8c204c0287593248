import { placed } from "../faults.js";
import type { Shortcut } from "../utf8.js";

/** A row that is not empty, with its cells trimmed. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** It starts with # or %, so it may be a comment. */
  readonly remark?: boolean;
}

/** Rows and columns from any kind of file, produced afresh on each walk so that none are kept. */
export interface Table {
  /** Stops when `visit` returns true. Delimited text offers its lines to the shortcut first. */
  walk(visit: (row: Row) => unknown, shortcut?: Shortcut): void;
  /** What stands between the cells of a text. A space is any run of blanks. */
  readonly delimiter?: string;
  /** Whether the first row names the columns, where the file itself says so. */
  readonly header?: boolean;
  /** The file sets each row's first cell apart from the rest, as in "a: b c". */
  readonly keyed?: boolean;
  /** Its lines have brackets or arrows that are no part of the cells. */
  readonly marked?: boolean;
}

/** For cells that are in memory anyway. */
export function tableOf(rows: readonly (readonly string[])[], known?: Partial<Table>): Table {
  return {
    ...known,
    walk: (visit) =>
      rows.some((cells, at) => cells.some(Boolean) && visit({ cells, line: at + 1 }) === true),
  };
}

/** Visits the rows from a line on. What `visit` throws gets the row's line. */
export function eachRow(
  table: Table,
  start: number,
  visit: (row: Row) => void,
  shortcut?: Shortcut,
): void {
  table.walk((row) => {
    try {
      if (row.line >= start) visit(row);
    } catch (fault) {
      throw placed(`line ${row.line}`, fault);
    }
  }, shortcut);
}

export function atLine<Value>(line: number, action: () => Value): Value {
  try {
    return action();
  } catch (fault) {
    throw placed(`line ${line}`, fault);
  }
}

export function cellsAt(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "");
}

export function filled({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** Up to the last cell that is not empty. */
export function widthOf(rows: readonly Row[]): number {
  return rows.reduce((width, { cells }) => Math.max(width, cells.findLastIndex(Boolean) + 1), 0);
}

/** How many columns on the left are empty. */
export function marginOf(rows: readonly Row[]): number {
  return rows.reduce(
    (margin, { cells }) => Math.min(margin, cells.findIndex(Boolean)),
    widthOf(rows),
  );
}

/** The share of the items that pass a test; 0 where there are none. */
export function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

export function areDistinct(labels: readonly string[]): boolean {
  return labels.every(Boolean) && new Set(labels).size === labels.length;
}
