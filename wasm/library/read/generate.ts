import { loadEngine, unwrap } from "../engine.js";
import type { GenerateOptions, Graph } from "../types/graph.js";
import { takeOut, toGraph } from "./plain.js";

export async function generateGraph(options: GenerateOptions): Promise<Graph> {
  const {
    vertices,
    density,
    seed = 1,
    model = "gnp",
    weights = "mod100",
    packed = false,
  } = options;
  for (const [name, value] of Object.entries({ vertices, seed })) {
    if (!Number.isSafeInteger(value) || value < 0) {
      throw new Error(`${name} must be a whole number from 0, not ${value}`);
    }
  }
  if (typeof density !== "number") throw new Error("the density must be from 0 to 1");
  if (model !== "gnp" && model !== "paper") throw new Error("the model must be gnp or paper");

  const engine = await loadEngine();
  const instance = unwrap(engine.generate({ vertices, density, seed, model, weights }));
  return { ...toGraph(takeOut(instance), packed), name: `${model}-${vertices}-${density}-${seed}` };
}
