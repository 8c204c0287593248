import type { TableOptions, TableView } from "./table.js";

export type * from "./table.js";

/** Text and bigint are exact. A number stands for its shortest decimal, so 0.1 is one tenth. */
export type WeightValue = number | bigint | string;

/** Pairs of vertex indices, or the same packed as from, to, from, to, … */
export type Edges = readonly (readonly [number, number])[] | Uint32Array;

/** Plain data: write one by hand, or get one from `readGraph` or `generateGraph`. */
export interface Graph {
  /** How many there are; they are indexed from 0. */
  readonly vertices: number;
  readonly edges: Edges;
  /** 1 for every vertex when absent. */
  readonly weights?: readonly WeightValue[] | Float64Array;
  /** The names that solutions use; the indices when absent. */
  readonly labels?: readonly string[] | Uint32Array;
  /** Vertices with a self-loop, besides any that `edges` shows. */
  readonly loops?: readonly number[];
  /** Where its file places the vertices, as x, y, x, y, … Only drawings use it. */
  readonly coordinates?: readonly number[] | Float64Array;
  /** Becomes `file` in results. */
  readonly name?: string;
  readonly source?: GraphSource;
}

export type Format =
  | "dimacs"
  | "dimacs-binary"
  | "metis"
  | "pace"
  | "matrix-market"
  | "edge-list"
  | "csv"
  | "xlsx"
  | "graph6"
  | "sparse6"
  | "graphml"
  | "gexf"
  | "gml"
  | "dot"
  | "json"
  | "pajek";

/** What reading a file found, and which choices it left open. */
export interface GraphSource {
  readonly format: Format;
  /** A phrase for people, such as `column "cost" of nodes.csv`. */
  readonly weightsFrom: string;
  /** What `weightColumn` could name. */
  readonly weightColumns: readonly string[];
  /** Where integer ids have gaps: the value of `vertices` that would fill them. */
  readonly fullRange?: number;
  readonly warnings: readonly string[];
  /** For a file of rows and columns. */
  readonly table?: TableView;
}

export type WeightRule = "file" | "unit" | "mod100" | "mod200";

export interface NamedInput {
  readonly name: string;
  readonly content: string | Uint8Array | Blob;
  /** It was found in a folder, so it is skipped rather than refused if it is no graph at all. */
  readonly inFolder?: boolean;
}

/** A string is the content itself, never a path. */
export type Input = string | Uint8Array | ArrayBuffer | Blob | NamedInput;

export interface ReadOptions extends TableOptions {
  readonly format?: Format;
  readonly weights?: WeightRule;
  readonly weightsFile?: Input;
  readonly weightColumn?: string;
  /** The column or attribute that holds the labels. */
  readonly labelColumn?: string;
  /** Rounds weights to this many decimals; nothing is rounded without it. */
  readonly round?: number;
  readonly vertices?: number;
  /** Gives typed arrays, which take far less time and memory for large graphs. */
  readonly packed?: boolean;
}

/** Why a file gave no graph. */
export interface Refusal {
  readonly name: string;
  readonly message: string;
  /** For a table: what it holds, and how it might be read. */
  readonly table?: TableView;
}

/** Everything in some files and archives. One bad file does not lose the others. */
export interface Batch {
  readonly graphs: readonly Graph[];
  readonly refused: readonly Refusal[];
  /** Stray files in archives and folders. */
  readonly skipped: readonly string[];
}

export type { GenerateOptions } from "./generate.js";
