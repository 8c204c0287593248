import { perform } from "#perform";
import type { GenerateOptions, Graph } from "../types/graph.js";

/** A random graph; the same options give the same graph everywhere. */
export function generateGraph(options: GenerateOptions): Promise<Graph> {
  return perform("generateGraph", [options]);
}
