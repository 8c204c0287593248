import { perform } from "#perform";
import type { GraphRecipe } from "../types/generate.js";
import type { Graph } from "../types/graph.js";

export type { GraphModel, GraphRecipe } from "../types/generate.js";
export { generatorTable } from "./options.js";

/** A random graph; the same recipe gives the same graph everywhere. */
export function generateGraph(recipe: GraphRecipe): Promise<Graph> {
  return perform("generateGraph", [recipe]);
}
