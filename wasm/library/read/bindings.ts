import type { Format, WeightRule } from "../types/graph.js";

/** An attribute that a file's vertices have. */
export interface Column {
  readonly name: string;
  readonly numeric: boolean;
}

export interface Built {
  readonly vertices: number;
  readonly edges: Uint32Array;
  /** Absent where all are 1. */
  readonly weights?: Float64Array | string[];
  readonly labels: Uint32Array | string[];
  /** As x, y, x, y, … and as typed, where one of the engine's readers found any. */
  readonly coordinates: string[];
  readonly loops: Uint32Array;
  readonly weightsFrom: string;
  readonly weightColumns: string[];
  readonly warnings: string[];
  readonly fullRange?: number;
}

/** See engine/formats/plain_pairs.hpp. */
export interface PairColumns {
  readonly delimiter: string;
  readonly from: number;
  readonly to: number;
  readonly width: number;
  readonly reserved: readonly string[];
}

export interface Taken {
  readonly lines: number;
  readonly bytes: number;
}

/** A graph inside the engine. It must be deleted. */
export interface InstanceHandle {
  vertices(): number;
  edges(): number;
  loops(): number[];
  export(): Built | Error;
  delete(): void;
}

/** See engine/formats/builder/builder.hpp. The calls without data take theirs from the buffer. */
export interface BuilderHandle {
  configure(options: {
    weights: WeightRule;
    weightColumn: string;
    round?: number;
    vertices?: number;
  }): Error | undefined;
  /** To be filled before the next call into the engine. */
  buffer(size: number): Uint8Array | Error;
  detect(): Format | "" | Error;
  read(format: Format): Error | undefined;
  size(): number;
  declare(count: number, firstId: number): Error | undefined;
  named(label: string): number | Error;
  has(label: string): boolean | Error;
  labels(): string[] | Error;
  isCounted(): boolean;
  spellNumbersPlainly(): Error | undefined;
  listAll(): Error | undefined;
  addEdges(halves: boolean): Error | undefined;
  addPlainPairs(columns: PairColumns): Taken | Error;
  ignoreEdgeWeights(count: number): void;
  weigh(vertex: number, weight: string): Error | undefined;
  weighAll(): Error | undefined;
  chooseWeights(columns: readonly Column[], origin: string, fallback: number): number | Error;
  beginWeightsFile(name: string): Error | undefined;
  expectWeights(count: number): Error | undefined;
  warn(text: string): Error | undefined;
  finish(): InstanceHandle | Error;
  delete(): void;
}

/** What wasm/bindings/graph_*.cpp export. */
export interface GraphBindings {
  Builder: new () => BuilderHandle;
}
