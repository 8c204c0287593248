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
    free: {
      vertices: free.length,
      weights: free.map((vertex) => weights[vertex]),
      edges: free.flatMap((from, index) =>
        [...conflicts[from]].map((to) => [index, position.get(to)]).filter(([, to]) => index < to),
      ),
    },

    /** Checks any result, proved or not, given the weight of the best choice among the free. */
    check({ status, value, bound, solution }, best) {
      const listed = new Set(solution.map(Number));
      assert.equal(listed.size, solution.length, "a vertex is listed twice");
      const chosen = range(graph.vertices).filter((vertex) => listed.has(vertex) !== cover);
      const clash = (vertex) =>
        banned.has(vertex) || chosen.some((other) => conflicts[vertex].has(other));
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

/**
 * Takes or skips every vertex in turn, with no bound, remembering each set of those left.
 * @param {import("../support/shapes.mjs").Shape & { weights: bigint[] }} graph At most 52 vertices.
 */
export function bruteForce(graph) {
  const half = 26;
  assert.ok(graph.vertices <= 2 * half);
  const maskOf = (vertices) => {
    const mask = [0, 0];
    for (const vertex of vertices) mask[Math.floor(vertex / half)] |= 1 << (vertex % half);
    return mask;
  };
  const neighbours = neighboursOf(graph).map(maskOf);
  const known = new Map([[0, 0n]]);
  const best = (low, high) => {
    const key = high * 2 ** half + low;
    if (!known.has(key)) {
      const vertex = high ? half + 31 - Math.clz32(high) : 31 - Math.clz32(low);
      const [ownLow, ownHigh] = maskOf([vertex]);
      const [nearLow, nearHigh] = neighbours[vertex];
      const skipped = best(low ^ ownLow, high ^ ownHigh);
      const taken =
        graph.weights[vertex] + best((low ^ ownLow) & ~nearLow, (high ^ ownHigh) & ~nearHigh);
      known.set(key, skipped);
      if (taken > skipped) known.set(key, taken);
    }
    return known.get(key);
  };
  return best(...maskOf(range(graph.vertices)));
}
