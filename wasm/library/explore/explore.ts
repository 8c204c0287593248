import { unwrap } from "../engine.js";
import { checkSettings } from "../options/check.js";
import type { EngineOptions } from "../solve/engine-options.js";
import { Task } from "../solve/task.js";
import type { Diagram, ExploreOptions, Part, SearchTrace } from "../types/explore.js";
import type { Graph } from "../types/graph.js";
import type { Settings } from "../types/solve.js";

export { checkScore } from "./score.js";

const diagramKinds = ["exact", "restricted", "relaxed"];

function explorable(given: Settings): Settings {
  const { strategy = "auto", problem, include, exclude, ...rest } = checkSettings(given);
  return { ...rest, strategy: strategy === "auto" ? "min" : strategy };
}

/** Forces in what a subproblem has taken, and forces out all else but its state. */
function confined(options: EngineOptions, { vertices }: Graph, part: Part): EngineOptions {
  const isVertex = (index: number) => Number.isInteger(index) && index >= 0 && index < vertices;
  if (![part.taken, part.state].every((list) => Array.isArray(list) && list.every(isVertex))) {
    throw new Error("A subproblem's taken and state must list indices of the graph's vertices");
  }
  const inside = new Set([...part.taken, ...part.state]);
  const outside = [...Array(vertices).keys()].filter((vertex) => !inside.has(vertex));
  return { ...options, include: [...part.taken], exclude: [...options.exclude, ...outside] };
}

export async function explore(graph: Graph, options: ExploreOptions): Promise<Diagram> {
  const { kind, widthsOnly = false, subproblem, ...given } = options;
  if (!diagramKinds.includes(kind)) {
    throw new Error(`kind must be one of ${diagramKinds.join(", ")}, not "${kind}"`);
  }
  return Task.with(graph, explorable(given), async ({ engine, instance, options: whole }) => {
    const own = subproblem ? confined(whole, graph, subproblem) : whole;
    return { kind, ...unwrap(engine.explore(instance, own, kind, widthsOnly)) };
  });
}

export async function exploreSearch(graph: Graph, settings: Settings): Promise<SearchTrace> {
  return Task.with(graph, explorable(settings), async ({ engine, instance, options }) =>
    unwrap(engine.exploreSearch(instance, options)),
  );
}
