import { loadEngine, unwrap } from "../engine.js";
import { optionTable } from "../options/table.js";
import type { InstanceHandle } from "../read/bindings.js";
import { excerpt } from "../read/faults.js";
import { solutionFormats } from "../read/formats.js";
import { loadGraph } from "../read/instance.js";
import { labelOf } from "../read/labels.js";
import type { Graph, SolutionFormat, WeightRule } from "../types/graph.js";
import type { Result } from "../types/solve.js";

export async function writeSolution(
  graph: Graph,
  result: Result,
  format: SolutionFormat,
): Promise<string> {
  const names = Object.keys(solutionFormats);
  if (!names.includes(format)) throw new Error(`The format must be one of ${names.join(", ")}`);
  const problem = optionTable.problem.values?.indexOf(result.problem) ?? 0;

  return withInstance(graph, result.settings?.weights, (instance) => {
    const vertices = new Map<string, number>();
    for (let vertex = 0; vertex < graph.vertices; vertex++) {
      vertices.set(labelOf(graph, vertex), vertex);
    }
    const solution = Uint32Array.from(result.solution, (label) => {
      const vertex = vertices.get(label);
      if (vertex !== undefined) return vertex;
      throw new Error(`The result is for another graph: there is no vertex ${excerpt(label)}`);
    });
    return instance.writeSolution(solution, problem, names.indexOf(format));
  });
}

export function writeGraph(graph: Graph): Promise<string> {
  return withInstance(graph, "file", (instance) => instance.writeDimacs());
}

async function withInstance(
  graph: Graph,
  weights: WeightRule | undefined,
  write: (instance: InstanceHandle) => string | Error,
): Promise<string> {
  const instance = loadGraph(await loadEngine(), graph, weights, true);
  try {
    return unwrap(write(instance));
  } finally {
    instance.delete();
  }
}
