import { perform } from "#perform";
import type { Diagram, ExploreOptions } from "../types/explore.js";
import type { Graph } from "../types/graph.js";

/** The diagram that the engine compiles for a whole graph, layer by layer. */
export function explore(graph: Graph, options: ExploreOptions): Promise<Diagram> {
  return perform("explore", [graph, options]);
}
