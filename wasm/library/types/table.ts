/** What a table's rows are: an edge each, or a vertex each with its cells, neighbours or facts. */
export type Layout = "pairs" | "matrix" | "neighbours" | "items";

/** How to read a table. A column goes by its name, or by its number from 1. */
export interface TableOptions {
  readonly layout?: Layout;
  /** Whether the first row names the columns. */
  readonly header?: "yes" | "no";
  /** The two ends of an edge; or a vertex and the first of its neighbours. */
  readonly columns?: readonly string[];
  /** Tests such as `kinship >= 0.0884`, which an edge must all pass. */
  readonly where?: readonly string[];
  /** Rules such as `same:Room+overlap:Start,End`, of which any makes two items an edge. */
  readonly conflict?: readonly string[];
  /** Settles whether 1,250 is a little over one, or over a thousand. */
  readonly decimalMark?: "point" | "comma";
}

/** One way to read a table that left it open. */
export interface LikelyReading {
  /** A phrase for people, such as `edges between "ID1" and "ID2"`. */
  readonly description: string;
  readonly options: TableOptions;
}

export type ColumnRole = "vertex" | "neighbours" | "cells" | "test" | "weight" | "unused";

export interface ColumnView {
  /** What options call it: its heading, or else its number. */
  readonly name: string;
  /** As the file has it; empty where it has none. */
  readonly heading: string;
  readonly role: ColumnRole;
}

/** The start of a table, and what was made of it. */
export interface TableView {
  readonly columns: readonly ColumnView[];
  /** The first few below the header, cut to as many cells as `columns` has. */
  readonly rows: readonly (readonly string[])[];
  readonly header: boolean;
  /** Absent where none was chosen. */
  readonly layout?: Layout;
  /** Where the table is refused as unclear, the likeliest first. */
  readonly readings: readonly LikelyReading[];
}
