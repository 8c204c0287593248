import loadHighs from "highs";
import { neighboursOf } from "./shapes.mjs";

/** @typedef {import("./shapes.mjs").Shape} Shape */

const highs = await loadHighs();

/**
 * Covers the edges greedily with maximal cliques: a far tighter model than one row for each edge.
 * @param {Shape} shape
 */
function coveringCliques(shape) {
  const neighbours = neighboursOf(shape);
  const uncovered = neighboursOf(shape);
  const cliques = [];
  for (const [first, others] of uncovered.entries()) {
    for (const second of others) {
      const clique = [first, second];
      for (const vertex of [...others, ...neighbours[first]]) {
        if (clique.every((member) => neighbours[vertex].has(member))) clique.push(vertex);
      }
      for (const from of clique) for (const to of clique) uncovered[from].delete(to);
      cliques.push(clique);
    }
  }
  return cliques;
}

/**
 * A heaviest independent set, to floating-point accuracy. The time leaves out making the model.
 * @param {Shape & { weights: readonly number[] }} graph With positive weights.
 * @param {number} timeLimit
 * @returns {{ solution: number[], seconds: number } | undefined} Nothing unless it is proved.
 */
export function solveByHighs(graph, timeLimit) {
  const names = graph.weights.map((_, vertex) => `x${vertex}`);
  const model = [
    "Maximize",
    graph.weights.map((weight, vertex) => `${weight} ${names[vertex]}`).join("\n+ "),
    "Subject To",
    ...coveringCliques(graph).map(
      (row) => `${row.map((vertex) => names[vertex]).join(" + ")} <= 1`,
    ),
    "Binary",
    ...names,
    "End",
  ].join("\n");
  const start = performance.now();
  const { Status, Columns } = highs.solve(model, { time_limit: timeLimit, mip_rel_gap: 0 });
  const seconds = (performance.now() - start) / 1000;
  if (Status !== "Optimal") return undefined;
  const solution = names.flatMap((name, vertex) => (Columns[name].Primal > 0.5 ? [vertex] : []));
  return { solution, seconds };
}
