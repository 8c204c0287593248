import { perform } from "#perform";
import type { Diagram, ExploreOptions } from "./types/explore.js";
import type {
  Batch,
  GenerateOptions,
  Graph,
  Input,
  ReadOptions,
  SolutionFormat,
} from "./types/graph.js";
import type { Result, StrategyInfo } from "./types/solve.js";

export { compare } from "./compare/compare.js";
export { checkSettings } from "./options/check.js";
export { type OptionInfo, type OptionName, optionTable, paperStrategies } from "./options/table.js";
export { formats, solutionFormats } from "./read/formats.js";
export {
  type Disagreement,
  findDisagreements,
  findGaps,
  type Gaps,
  type Run,
} from "./records/audit.js";
export { toCsv } from "./records/csv.js";
export { checkResult, parseResults, toJsonLines } from "./records/json-lines.js";
export { configurationOf, folderOf, type Summary, summarise } from "./records/summary.js";
export { solve } from "./solve/solve.js";
export type * from "./types/explore.js";
export type * from "./types/graph.js";
export type * from "./types/solve.js";

/** Reads one graph in any supported format. Rejects with the line and the cause of a fault. */
export function readGraph(input: Input, options: ReadOptions = {}): Promise<Graph> {
  return perform("readGraph", [input, options]);
}

/** Reads every graph in some files and archives. One bad file does not lose the others. */
export function readGraphs(inputs: readonly Input[], options: ReadOptions = {}): Promise<Batch> {
  return perform("readGraphs", [inputs, options]);
}

/** A random graph; the same options give the same graph everywhere. */
export function generateGraph(options: GenerateOptions): Promise<Graph> {
  return perform("generateGraph", [options]);
}

/** The text of a solution file. */
export function writeSolution(
  graph: Graph,
  result: Result,
  format: SolutionFormat,
): Promise<string> {
  return perform("writeSolution", [graph, result, format]);
}

/** The text of a DIMACS file. */
export function writeGraph(graph: Graph): Promise<string> {
  return perform("writeGraph", [graph]);
}

/** The diagram that the engine compiles for a whole graph, layer by layer. */
export function explore(graph: Graph, options: ExploreOptions): Promise<Diagram> {
  return perform("explore", [graph, options]);
}

/** `auto`, and every ordering that the engine has. */
export function listStrategies(): Promise<StrategyInfo[]> {
  return perform("listStrategies", []);
}
