import { commonUnit, exact, sum } from "../support/decimals.mjs";
import { range } from "../support/random.mjs";
import { complement } from "../support/shapes.mjs";

/** Past this, a complement has millions of edges. */
const largestComplement = 3000;

/**
 * Restates an instance for solvers that know one problem, and only positive whole weights.
 * @param {import("mwis-dd").Graph} graph
 * @param {import("mwis-dd").Settings} settings
 */
export function plainInstance(graph, { problem = "independent-set" }) {
  const all = Array.from(graph.weights ?? range(graph.vertices).fill(1), exact);
  const kept = range(graph.vertices).filter((vertex) => all[vertex] > 0n);
  const position = new Map(kept.map((vertex, index) => [vertex, index]));
  const edges = graph.edges
    .map((edge) => edge.map((vertex) => position.get(vertex)))
    .filter(([from, to]) => from !== undefined && to !== undefined && from !== to);
  const unit = commonUnit(all);
  const weights = kept.map((vertex) => all[vertex] / unit);
  const shape = { vertices: kept.length, edges };
  return {
    /** The graph in which `wanted` has the same optimum, unless it would be too large. */
    as(wanted) {
      if ((wanted === "clique") === (problem === "clique")) return { ...shape, weights };
      return kept.length <= largestComplement ? { ...complement(shape), weights } : undefined;
    },
    /** That optimum, given the value of the instance's own problem. */
    restate: (value) =>
      (problem === "vertex-cover" ? sum(all) - exact(value) : exact(value)) / unit,
  };
}
