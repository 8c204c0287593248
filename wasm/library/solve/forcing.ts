import { labelOf } from "../read/labels.js";
import type { Graph } from "../types/graph.js";
import type { Settings } from "../types/solve.js";
import { counted } from "../words.js";
import type { EngineOptions } from "./engine-options.js";

/** Forces looped vertices where the settings say so, and warns where they do not. */
export function applyLoops(
  graph: Graph,
  looped: readonly number[],
  { problem, loops }: Settings,
  options: EngineOptions,
): { options: EngineOptions; warnings: string[] } {
  if (looped.length === 0) return { options, warnings: [] };
  const cover = problem === "vertex-cover";
  const selfLoops = counted(looped.length, "self-loop was", "self-loops were");
  if (problem === "clique" || (loops ?? (cover ? "exclude" : "ignore")) === "ignore") {
    return { options, warnings: [`${selfLoops} ignored`] };
  }
  const [forced, opposite] = cover
    ? (["include", "exclude"] as const)
    : (["exclude", "include"] as const);
  const unwanted = new Set(options[opposite]);
  const clash = looped.find((vertex) => unwanted.has(vertex));
  if (clash !== undefined) {
    throw new Error(`Cannot ${opposite} "${labelOf(graph, clash)}": it has a self-loop`);
  }
  return {
    options: { ...options, [forced]: [...options[forced], ...looped] },
    warnings: loops ? [] : [`${selfLoops} covered by taking the looped vertex`],
  };
}

/** Rewords the engine's Contradiction in the user's labels; other errors pass unchanged. */
export function nameContradiction(error: Error, graph: Graph, { problem }: Settings): Error {
  if (!("first" in error && "second" in error)) return error;
  const [first, second] = [error.first, error.second].map((vertex) =>
    labelOf(graph, Number(vertex)),
  );
  if (error.first === error.second) return new Error(`Cannot both include and exclude "${first}"`);
  const pair = `both "${first}" and "${second}"`;
  return new Error(
    problem === "vertex-cover"
      ? `Cannot exclude ${pair}: the edge between them would not be covered`
      : `Cannot include ${pair}: they are ${problem === "clique" ? "not " : ""}adjacent`,
  );
}
