export type GraphModel = "gnp" | "paper" | "geometric" | "grid" | "regular" | "scale-free";

/** Every model but `grid` needs either `density` or `degree`. */
export interface GraphRecipe {
  readonly vertices: number;
  /** The share of all pairs that are edges, from 0 to 1. */
  readonly density?: number;
  /** The mean number of neighbours. */
  readonly degree?: number;
  readonly seed?: number;
  /** `gnp` is G(n, p); `paper` draws density × n(n − 1)/2 edges with repeats. */
  readonly model?: GraphModel;
  /** `mod100` when absent. `narrow` is 90 to 110, and `wide` 1 to 9,999. */
  readonly weights?: "unit" | "mod100" | "mod200" | "narrow" | "wide";
  /** As for reading. */
  readonly packed?: boolean;
}

/** A recipe that states its density. */
export interface GenerateOptions extends GraphRecipe {
  readonly density: number;
}
