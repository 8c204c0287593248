import { perform } from "#perform";
import type { Graph, SolutionFormat } from "../types/graph.js";
import type { Result } from "../types/solve.js";

export { solutionFormats } from "../read/formats.js";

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
