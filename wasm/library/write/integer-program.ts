// The problem in the CPLEX LP format, which HiGHS, Gurobi, SCIP, CBC and GLPK all read.
import { excerpt } from "../read/faults.js";
import { limits } from "../read/limits.js";
import type { Settings } from "../types/solve.js";
import type { Listing } from "./listing.js";

/** The plainest model, with a row for each pair, so that it can be trusted at a glance. */
export function* programLines(graph: Listing, settings: Settings): Generator<string> {
  const { problem = "independent-set", include = [], exclude = [] } = settings;
  const cover = problem === "vertex-cover";
  const variable = (vertex: number): string => `x${vertex + 1}`;

  yield `\\ ${problem}: a variable is 1 if its vertex is in the solution`;
  yield cover ? "Minimize" : "Maximize";
  yield " value:";
  for (const [vertex, label] of graph.labels.entries()) {
    const weight = graph.weights?.[vertex] ?? "1";
    const term = weight.startsWith("-") ? `- ${weight.slice(1)}` : `+ ${weight}`;
    yield ` ${term} ${variable(vertex)} \\ ${JSON.stringify(label)}`;
  }

  yield "Subject To";
  for (const [first, second] of problem === "clique" ? nonEdges(graph) : graph.edges()) {
    yield ` ${variable(first)} + ${variable(second)} ${cover ? ">=" : "<="} 1`;
  }
  if (cover || (problem === "independent-set" && settings.loops === "exclude")) {
    for (const vertex of graph.loops) yield ` ${variable(vertex)} = ${cover ? 1 : 0}`;
  }
  for (const vertex of verticesCalled(include, graph)) yield ` ${variable(vertex)} = 1`;
  for (const vertex of verticesCalled(exclude, graph)) yield ` ${variable(vertex)} = 0`;

  yield "Binary";
  for (const vertex of graph.labels.keys()) yield ` ${variable(vertex)}`;
  yield "End";
}

function* nonEdges(graph: Listing): Generator<[number, number]> {
  if ((graph.vertices * (graph.vertices - 1)) / 2 - graph.edgeCount > limits.edges) {
    throw new Error("The program needs a row for each pair that is no edge: over 25 million here");
  }
  for (const [first, neighbours] of graph.neighbours().entries()) {
    const adjacent = new Set(neighbours);
    for (let second = first + 1; second < graph.vertices; second++) {
      if (!adjacent.has(second)) yield [first, second];
    }
  }
}

function verticesCalled(labels: readonly string[], graph: Listing): number[] {
  if (labels.length === 0) return [];
  const vertices = new Map(graph.labels.map((label, vertex) => [label, vertex]));
  return labels.map((label) => {
    const vertex = vertices.get(label);
    if (vertex === undefined) throw new Error(`There is no vertex ${excerpt(label)}`);
    return vertex;
  });
}
