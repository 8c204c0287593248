import { perform } from "#perform";
import type { Diagram, ExploreOptions, ScoreFault, SearchTrace } from "../types/explore.js";
import type { Graph } from "../types/graph.js";
import type { Settings } from "../types/solve.js";

export { startingScores } from "./starting-scores.js";

/** What is wrong with a formula for the `score` setting; nothing if it is right, or empty. */
export function checkScore(formula: string): Promise<ScoreFault | undefined> {
  return perform("checkScore", [formula]);
}

/** The diagram that the engine compiles for a whole graph or a subproblem, layer by layer. */
export function explore(graph: Graph, options: ExploreOptions): Promise<Diagram> {
  return perform("explore", [graph, options]);
}

/** The engine's branch and bound on a graph, step by step. */
export function exploreSearch(graph: Graph, settings: Settings = {}): Promise<SearchTrace> {
  return perform("exploreSearch", [graph, settings]);
}
