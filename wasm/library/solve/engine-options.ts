import { mostSolutions, optionTable } from "../options/table.js";
import { labelOf } from "../read/labels.js";
import type { Graph } from "../types/graph.js";
import type { Settings } from "../types/solve.js";

/** Complete settings, with vertices for labels. */
export type EngineOptions = ReturnType<typeof engineOptions>;

function verticesByLabel(graph: Graph, labels: readonly string[]): Map<string, number> {
  const wanted = new Set(labels);
  const vertices = new Map<string, number>();
  for (let vertex = 0; vertex < graph.vertices && vertices.size < wanted.size; vertex++) {
    const label = labelOf(graph, vertex);
    if (wanted.has(label) && !vertices.has(label)) vertices.set(label, vertex);
  }
  return vertices;
}

export function engineOptions(graph: Graph, settings: Settings) {
  const setting = <Name extends keyof Settings>(name: Name) =>
    (settings[name] ?? optionTable[name].default) as NonNullable<Settings[Name]>;
  const vertices = (name: "order" | "include" | "exclude") => {
    const labels = settings[name] ?? [];
    const known = verticesByLabel(graph, labels);
    return labels.map((label) => {
      const vertex = known.get(label);
      if (vertex !== undefined) return vertex;
      throw new Error(`The graph has no vertex "${label}", which ${name} names`);
    });
  };
  return {
    problem: setting("problem"),
    strategy: setting("strategy"),
    width: setting("width"),
    clusterOrder: setting("clusterOrder"),
    heuristic: setting("heuristic"),
    score: settings.score ?? "",
    merge: setting("merge"),
    clustering: setting("clustering"),
    features: setting("features"),
    scaleFeatures: setting("scaleFeatures"),
    clusters: settings.clusters ?? 0,
    pruning: setting("pruning"),
    order: vertices("order"),
    include: vertices("include"),
    exclude: vertices("exclude"),
    without: settings.without ?? [],
    memoryLimit: setting("memoryLimit"),
    seed: setting("seed"),
    solutions: settings.solutions ?? (settings.within === undefined ? 0 : mostSolutions),
    within: settings.within?.toString(),
    gap: settings.gap,
    target: settings.target?.toString(),
  };
}
