import { faultIn } from "../options/check.js";
import { choice, group, integer } from "../options/rows.js";
import type { GraphRecipe } from "../types/generate.js";

/** For the command line, the page's form and validation. */
export const generatorTable = group("problem", {
  model: [
    "Model",
    choice("gnp", "paper", "geometric", "grid", "regular", "scale-free"),
    "Each pair by chance, edges drawn with repeats as in the paper, near points in a square, a lattice, equal degrees, or a few hubs",
  ],
  vertices: ["Vertices", integer(0, Number.MAX_SAFE_INTEGER), "How many vertices"],
  density: ["Density", { kind: "number", min: 0, max: 1 }, "The share of pairs that are edges"],
  degree: ["Degree", { kind: "number", min: 0 }, "The mean degree, in place of the density"],
  weights: [
    "Weights",
    choice("mod100", "mod200", "unit", "narrow", "wide"),
    "(i mod K) + 1, all 1, or drawn from 90 to 110 (narrow) or from 1 to 9,999 (wide)",
  ],
  seed: ["Seed", integer(0, Number.MAX_SAFE_INTEGER, 1), "The same seed gives the same graph"],
});

/** The density that a recipe asks for. Throws an error that names what is wrong with the recipe. */
export function densityIn(recipe: GraphRecipe): number {
  for (const [name, rule] of Object.entries(generatorTable)) {
    const value = recipe[name as keyof typeof generatorTable];
    const fault = (value !== undefined || name === "vertices") && faultIn(rule, value);
    if (fault) throw new Error(`${name} ${fault}, not ${value}`);
  }
  const { model, vertices, density, degree } = recipe;
  if (model === "grid") return 0;
  if (degree === undefined && density !== undefined) return density;
  if (degree === undefined || density !== undefined) {
    throw new Error("give either a density or a degree");
  }
  if (degree > vertices - 1) throw new Error("the degree must be less than the number of vertices");
  if (model === "regular" && (!Number.isInteger(degree) || (degree * vertices) % 2 !== 0)) {
    throw new Error(`no regular graph has ${vertices} vertices of degree ${degree}`);
  }
  return degree / Math.max(vertices - 1, 1);
}
