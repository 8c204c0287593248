import { labelOf } from "../read/labels.js";
import type { Graph } from "../types/graph.js";
import type { Result } from "../types/solve.js";

/** A result whose solution is still indices, which are cheap to pass between threads. */
export interface Outcome extends Omit<Result, "solution" | "solutions"> {
  readonly solution: Uint32Array;
}

/** The live side of a long operation, which reaches into a worker by messages. */
export interface Control {
  readonly signal?: AbortSignal;
  readonly onOutcome?: (outcome: Outcome) => void;
}

export function withLabels(graph: Graph, outcome: Outcome): Result {
  return { ...outcome, solution: Array.from(outcome.solution, (vertex) => labelOf(graph, vertex)) };
}
