import { loadEngine, unwrap } from "../engine.js";
import { densityIn } from "../generate/options.js";
import type { GraphRecipe } from "../types/generate.js";
import type { Graph } from "../types/graph.js";
import { takeOut, toGraph } from "./plain.js";

export async function generateGraph(recipe: GraphRecipe): Promise<Graph> {
  const { vertices, degree, seed = 1, model = "gnp", weights = "mod100", packed } = recipe;
  const density = densityIn(recipe);
  const instance = (await loadEngine()).generateGraph({ vertices, density, seed, model, weights });
  const name = [model, vertices, ...(model === "grid" ? [] : [degree ?? density]), seed].join("-");
  return { ...toGraph(takeOut(unwrap(instance)), packed), name };
}
