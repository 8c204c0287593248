import type { Graph, Problem, Result } from "mwis-dd";
import { expect } from "vitest";

export type PlainGraph = Graph & { edges: [number, number][]; weights: number[] };

export function randomGraph(vertices: number, density: number, seed = 1): PlainGraph {
  let state = seed;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const edges: [number, number][] = [];
  for (let to = 0; to < vertices; to++) {
    for (let from = 0; from < to; from++) if (draw() < density) edges.push([from, to]);
  }
  const weights = Array.from({ length: vertices }, () => 1 + Math.floor(draw() * 50));
  return { vertices, edges, weights };
}

/** No strategy proves its optimum in any time that a test would wait. */
export const hopeless = randomGraph(600, 0.05);

export function weightOf(graph: PlainGraph, chosen: number[]): number {
  return chosen.reduce((sum, vertex) => sum + graph.weights[vertex], 0);
}

function isFeasible({ edges }: PlainGraph, problem: Problem, chosen: number[]): boolean {
  const set = new Set(chosen);
  if (problem === "vertex-cover") return edges.every(([from, to]) => set.has(from) || set.has(to));
  const inside = edges.filter(([from, to]) => set.has(from) && set.has(to)).length;
  return inside === (problem === "clique" ? (set.size * (set.size - 1)) / 2 : 0);
}

export function bruteForce(graph: PlainGraph, problem: Problem): number {
  const values = [];
  for (let mask = 0; mask < 1 << graph.vertices; mask++) {
    const chosen = [...graph.weights.keys()].filter((vertex) => mask & (1 << vertex));
    if (isFeasible(graph, problem, chosen)) values.push(weightOf(graph, chosen));
  }
  return problem === "vertex-cover" ? Math.min(...values) : Math.max(...values);
}

/** The solution is feasible and weighs the value, and the bound is on the right side of it. */
export function expectSound(graph: PlainGraph, result: Result): void {
  const chosen = result.solution.map(Number);
  expect(isFeasible(graph, result.problem, chosen)).toBe(true);
  expect(String(weightOf(graph, chosen))).toBe(result.value);
  const sign = result.problem === "vertex-cover" ? -1 : 1;
  const gap = sign * (Number(result.bound) - Number(result.value));
  if (result.status === "optimal") expect(result.bound).toBe(result.value);
  else expect(gap).toBeGreaterThan(0);
}
