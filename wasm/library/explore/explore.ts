import { unwrap } from "../engine.js";
import { checkSettings } from "../options/check.js";
import { Task } from "../solve/task.js";
import type { Diagram, ExploreOptions } from "../types/explore.js";
import type { Graph } from "../types/graph.js";
import { diagramKinds } from "./bindings.js";

export async function explore(graph: Graph, options: ExploreOptions): Promise<Diagram> {
  const { kind, widthsOnly = false, ...given } = options;
  if (!diagramKinds.includes(kind)) {
    throw new Error(`kind must be one of ${diagramKinds.join(", ")}, not "${kind}"`);
  }
  const { strategy = "auto", problem, include, exclude, ...rest } = checkSettings(given);
  const settings = { ...rest, strategy: strategy === "auto" ? "min" : strategy };
  return Task.with(graph, settings, async (task) => {
    const position = diagramKinds.indexOf(kind);
    return {
      kind,
      ...unwrap(task.engine.explore(task.instance, task.options, position, widthsOnly)),
    };
  });
}
