import type { GenerateOptions, Result, Settings } from "mwis-dd";
import type { Named } from "./configuration.js";

/** A graph of the page's, by its id, or one that can be generated again. */
export type PlannedGraph = { readonly name: string } & (
  | { readonly id: string }
  | { readonly generated: GenerateOptions }
);

/** Enough to resume a comparison after a reload. */
export interface Plan {
  readonly graphs: readonly PlannedGraph[];
  readonly configurations: readonly Named[];
  readonly settings: Settings;
  readonly repeat?: number;
}

export interface Comparison {
  readonly id: string;
  readonly title: string;
  /** Milliseconds since 1970. */
  readonly started: number;
  readonly results: readonly Result[];
  /** Absent for results that came from a file. */
  readonly plan?: Plan;
}

export function runsPlanned({ plan, results }: Comparison): number {
  return plan ? plan.graphs.length * plan.configurations.length : results.length;
}
