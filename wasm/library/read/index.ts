import { perform } from "#perform";
import type { Batch, Graph, Input, ReadOptions } from "../types/graph.js";

export { parseRule, parseTest, type Term, type Test } from "../options/table-syntax.js";
export { formats } from "./formats.js";

/** Reads one graph in any supported format. Rejects with the line and the cause of a fault. */
export function readGraph(input: Input, options: ReadOptions = {}): Promise<Graph> {
  return perform("readGraph", [input, options]);
}

/** Reads every graph in some files and archives. One bad file does not lose the others. */
export function readGraphs(inputs: readonly Input[], options: ReadOptions = {}): Promise<Batch> {
  return perform("readGraphs", [inputs, options]);
}
