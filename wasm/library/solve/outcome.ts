import { labelOf } from "../read/labels.js";
import type { Graph } from "../types/graph.js";
import type { Result } from "../types/solve.js";
import type { EngineResult } from "./bindings.js";

/** A result whose solutions are still indices, which are cheap to pass between threads. */
export type Outcome = Omit<Result, "solution" | "solutions"> &
  Pick<EngineResult, "solution" | "solutions">;

/** The live side of a long operation, which reaches into a worker by messages. */
export interface Control {
  readonly signal?: AbortSignal;
  readonly onOutcome?: (outcome: Outcome) => void;
}

export function withLabels(graph: Graph, outcome: Outcome): Result {
  const { solutions, ...single } = outcome;
  const best = Array.from(outcome.solution, (vertex) => labelOf(graph, vertex));
  const result = { ...single, solution: best };
  if (!solutions) return result;
  // Listed solutions have most vertices in common, and so share one string for each.
  const names = Array.from({ length: graph.vertices }, (_, vertex) => labelOf(graph, vertex));
  const listed = solutions.map(({ value, solution }) => {
    const shared = new Array<string>(solution.length);
    for (let at = 0; at < solution.length; at++) shared[at] = names[solution[at] ?? 0] ?? "";
    return { value, solution: shared };
  });
  return { ...result, solutions: listed };
}
