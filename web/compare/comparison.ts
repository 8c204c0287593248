import { configurationOf, type GraphRecipe, type Result, type Settings } from "mwis-dd";
import { counted, formatCount } from "../controls/format.js";
import { nameOf } from "../controls/wording.js";
import type { Named } from "./configuration.js";

/** A graph of the page's, by its id, or one that can be generated again. */
type PlannedGraph = { readonly name: string } & (
  | { readonly id: string }
  | { readonly generated: GraphRecipe }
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

export function runsDone(comparison: Comparison): string {
  return `${formatCount(comparison.results.length)} of ${counted(runsPlanned(comparison), "run")}`;
}

export function namesIn({ plan, results }: Comparison): string[] {
  return [...new Set(plan?.configurations.map(({ name }) => name) ?? results.map(configurationOf))];
}

export function conditionsOf(comparison: Comparison): string {
  const { plan, results } = comparison;
  const graphs = plan?.graphs.length ?? new Set(results.map((run) => run.file)).size;
  const { problem, weights, width, timeLimit } = plan?.settings ?? results[0]?.settings ?? {};
  const parts = [
    `${counted(graphs, "graph")} × ${counted(namesIn(comparison).length, "configuration")}`,
    nameOf(problem ?? "independent-set"),
    weights && `Weights: ${nameOf(weights).toLowerCase()}`,
    plan && width && `Width: ${width}`,
    plan?.repeat && `Repeats: ${plan.repeat}`,
    timeLimit && `Limit: ${timeLimit} s`,
  ];
  return parts.filter(Boolean).join(" · ");
}
