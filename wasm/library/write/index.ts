import { perform } from "#perform";
import { checkSettings } from "../options/check.js";
import type { Graph } from "../types/graph.js";
import type { Result, Settings } from "../types/solve.js";
import type { GraphFormat, SolutionFormat } from "./formats.js";

export { type GraphFormat, graphFormats, type SolutionFormat, solutionFormats } from "./formats.js";

/** The text of a solution file. */
export function writeSolution(
  graph: Graph,
  result: Result,
  format: SolutionFormat,
): Promise<string> {
  return perform("writeSolution", [graph, result, format]);
}

/**
 * The text of a graph file. Of the settings, `weights` and `loops` apply to every format, and
 * `problem`, `include` and `exclude` to the integer program.
 */
export function writeGraph(graph: Graph, format: GraphFormat, settings?: Settings): Promise<string>;
/** The text of a DIMACS file. */
export function writeGraph(graph: Graph): Promise<string>;
export async function writeGraph(
  graph: Graph,
  format?: GraphFormat,
  settings: Settings = {},
): Promise<string> {
  // `graphs.map(writeGraph)` passes an index and an array.
  if (typeof format !== "string") return perform("writeGraph", [graph, "dimacs", {}]);
  return perform("writeGraph", [graph, format, checkSettings(settings)]);
}
