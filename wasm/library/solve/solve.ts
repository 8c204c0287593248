import { perform } from "#perform";
import { EngineLost } from "../errors.js";
import { checkSettings } from "../options/check.js";
import type { Graph } from "../types/graph.js";
import type { Result, SolveOptions } from "../types/solve.js";
import { type Outcome, withLabels } from "./outcome.js";

/** Finds a proved optimum, or the best solution and bound when a limit or the signal stops it. */
export async function solve(graph: Graph, options: SolveOptions = {}): Promise<Result> {
  const { signal, onProgress, onSnapshot, ...settings } = options;
  let best: Outcome | undefined;
  const onOutcome = (outcome: Outcome) => {
    best = outcome;
    onProgress?.({ value: outcome.value, bound: outcome.bound, seconds: outcome.seconds });
    const running = outcome.stoppedBy === "lost-worker";
    onSnapshot?.(() => withLabels(graph, running ? { ...outcome, stoppedBy: "abort" } : outcome));
  };
  try {
    const outcome = await perform("solve", [graph, checkSettings(settings)], { signal, onOutcome });
    onOutcome(outcome);
    return withLabels(graph, outcome);
  } catch (error) {
    if (!(error instanceof EngineLost && best)) throw error;
    return withLabels(graph, { ...best, warnings: [...best.warnings, error.message] });
  }
}
