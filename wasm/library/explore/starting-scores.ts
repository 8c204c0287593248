/** Formulas to start from. docs/method.md says how they were found, and what each gains. */
export const startingScores: readonly { readonly formula: string; readonly about: string }[] = [
  { formula: "states", about: "MIN, the paper's baseline" },
  { formula: "states / weight", about: "weighted-min" },
  { formula: "states^3 * (1 + neighbourhoodWeight / weight)^2", about: "for random graphs" },
  { formula: "states^3 * degree^2 / weight", about: "for geometric graphs" },
  { formula: "states * degree / sqrt(weight)", about: "for weights that differ little" },
];
