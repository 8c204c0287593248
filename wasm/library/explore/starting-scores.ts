/** Formulas to start from. docs/method.md has what each of them gains. */
export const startingScores: readonly { readonly formula: string; readonly about: string }[] = [
  { formula: "states", about: "MIN, the paper's baseline" },
  { formula: "states / weight", about: "weighted-min: heavy vertices go early" },
  { formula: "states * (degree + 1) / weight", about: "Also gains where weights are equal" },
];
