import assert from "node:assert/strict";
import { exact, sum } from "../support/decimals.mjs";
import { range } from "../support/random.mjs";
import { complement, neighboursOf } from "../support/shapes.mjs";

/**
 * Any of the three problems as a choice of vertices that do not conflict.
 * @param {import("./cases.mjs").Case} stressCase
 */
export function restate({ graph, settings }) {
  const cover = settings.problem === "vertex-cover";
  const weights = graph.weights.map(exact);
  const conflicts = neighboursOf(settings.problem === "clique" ? complement(graph) : graph);
  const taken = (cover ? settings.exclude : settings.include).map(Number);
  const banned = new Set((cover ? settings.include : settings.exclude).map(Number));
  for (const vertex of taken) for (const other of conflicts[vertex]) banned.add(other);
  const free = range(graph.vertices).filter(
    (vertex) => !banned.has(vertex) && !taken.includes(vertex),
  );
  const position = new Map(free.map((vertex, index) => [vertex, index]));
  const weightOf = (vertices) => sum(vertices.map((vertex) => weights[vertex]));
  const inOwnTerms = (weight) => (cover ? sum(weights) - weight : weight);

  return {
    contradictory: taken.some((vertex) => banned.has(vertex)),
    /** What is left to choose from, once the forced vertices are settled. */
    get free() {
      return {
        vertices: free.length,
        weights: free.map((vertex) => weights[vertex]),
        edges: free.flatMap((from, index) =>
          [...conflicts[from]]
            .map((to) => [index, position.get(to)])
            .filter(([, to]) => index < to),
        ),
      };
    },

    /** Checks any result, proved or not, given the weight of the best choice among the free. */
    check({ status, value, bound, solution }, best) {
      const listed = new Set(solution.map(Number));
      assert.equal(listed.size, solution.length, "a vertex is listed twice");
      const chosen = range(graph.vertices).filter((vertex) => listed.has(vertex) !== cover);
      const clash = (vertex) =>
        banned.has(vertex) || [...conflicts[vertex]].some((other) => listed.has(other) !== cover);
      assert.ok(!chosen.some(clash), "the solution is not feasible");
      assert.ok(
        taken.every((vertex) => chosen.includes(vertex)),
        "a forced vertex is ignored",
      );
      assert.equal(exact(value), inOwnTerms(weightOf(chosen)), "the value is not the solution's");

      const optimum = inOwnTerms(best + weightOf(taken));
      const [low, high] = (cover ? [bound, value] : [value, bound]).map(exact);
      assert.ok(
        low <= optimum && optimum <= high,
        `${value} and ${bound} do not enclose the optimum`,
      );
      if (status === "optimal") assert.equal(value, bound, "an optimum has a gap");
    },
  };
}

/** Keeps neighbours close together, so that few different sets of vertices are ever left. */
function breadthFirst(neighbours) {
  const order = new Set();
  for (const start of neighbours.keys()) {
    if (order.has(start)) continue;
    for (const vertex of order.add(start)) for (const next of neighbours[vertex]) order.add(next);
  }
  return [...order];
}

/**
 * Takes or skips every vertex in turn, with no bound, keeping the best way to each set left.
 * @param {import("../support/shapes.mjs").Shape & { weights: bigint[] }} graph
 */
export function bruteForce(graph) {
  const neighbours = neighboursOf(graph);
  const maskOf = (vertices) => sum([...vertices].map((vertex) => 1n << BigInt(vertex)));
  let ways = new Map([[maskOf(neighbours.keys()), 0n]]);
  for (const vertex of breadthFirst(neighbours)) {
    const own = maskOf([vertex]);
    const compatible = ~(own | maskOf(neighbours[vertex]));
    const next = new Map();
    const keep = (left, weight) => {
      if (!(next.get(left) >= weight)) next.set(left, weight);
    };
    for (const [left, weight] of ways) {
      keep(left & ~own, weight);
      if (left & own) keep(left & compatible, weight + graph.weights[vertex]);
    }
    ways = next;
  }
  return ways.get(0n);
}
