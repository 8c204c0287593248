// Counts, not times: these tables come out the same on every machine, whatever its load.
import { generateGraph, solve, startingScores } from "mwis-dd";
import { Failure } from "../../scripts/process.mjs";
import { range } from "../support/random.mjs";
import { paperFamily } from "./families.mjs";
import { instancesFor } from "./instances.mjs";
import { geometricMean } from "./measure.mjs";
import { printTable, times, whole } from "./table.mjs";

/** @typedef {import("./arguments.mjs").Request} Request */

const random = { model: "gnp", vertices: 80, density: 0.25 };
const kinds = {
  "The paper's, 100 vertices, density 0.5": { model: "paper", vertices: 100, density: 0.5 },
  "Random, 80 vertices, density 0.25": random,
  "… weights 1 to 9,999": { ...random, weights: "wide" },
  "… weights 90 to 110": { ...random, weights: "narrow" },
  "… unit weights": { ...random, weights: "unit" },
  "Random, 80 vertices, density 0.1": { ...random, density: 0.1 },
  "Regular, 70 vertices, degree 5": { model: "regular", vertices: 70, degree: 5 },
  "Scale-free, 80 vertices, degree 8": { model: "scale-free", vertices: 80, degree: 8 },
  "Geometric, 80 vertices, degree 12": { model: "geometric", vertices: 80, degree: 12 },
  "Grid, 9 × 9, weights 90 to 110": { model: "grid", vertices: 81, weights: "narrow" },
};

/** For each configuration, its subproblems and nodes: `min`'s as they are, the others over those. */
async function countsOf({ name, graphs, settings }, configurations) {
  const runs = [];
  for (const graph of graphs) {
    const results = [];
    for (const own of [{}, ...configurations]) {
      results.push(await solve(graph, { ...settings, strategy: "min", ...own, threads: 1 }));
    }
    if (results.some(({ status, value }) => status !== "optimal" || value !== results[0].value)) {
      throw new Failure(`The optima of ${name} disagree, or were not all proved.`);
    }
    runs.push(results.map(({ stats }) => stats));
  }
  const mean = (index, field) => geometricMean(runs.map((stats) => stats[index][field]));
  const over = (index, field) => times(mean(index, field) / mean(0, field));
  return [
    `${whole(mean(0, "subproblems"))} (${whole(mean(0, "nodes"))})`,
    ...configurations.map((_, at) => `${over(at + 1, "subproblems")} (${over(at + 1, "nodes")})`),
  ];
}

const method = "Subproblems (and nodes) as geometric means: `min`'s, and the others' over `min`'s.";

/** @param {Request} request */
export async function orderings({ count = 20, settings }) {
  const strategies = ["cbc-adaptive", "pas-adaptive", "weighted-min"];
  const formulas = startingScores.slice(-2).map(({ formula }) => formula);
  const configurations = [
    ...strategies.map((strategy) => ({ strategy })),
    ...formulas.map((score) => ({ score })),
  ];
  const rows = [];
  for (const [name, recipe] of Object.entries(kinds)) {
    const made = range(count).map((index) =>
      generateGraph({ weights: "mod100", ...recipe, seed: index + 1 }),
    );
    const graphs = await Promise.all(made);
    rows.push([name, ...(await countsOf({ name, graphs, settings }, configurations))]);
  }
  printTable(
    "Where clustering pays",
    `${count} generated graphs a row. ${method}`,
    ["Graphs", ...["min", ...strategies, ...formulas].map((name) => `\`${name}\``)],
    rows,
  );
}

/** @param {Request} request */
export async function scores(request) {
  const groups = await instancesFor(request, paperFamily);
  const configurations = startingScores.slice(1).map(({ formula }) => ({ score: formula }));
  const columns = [];
  for (const group of groups) columns.push(await countsOf(group, configurations));
  printTable(
    "The starting formulas",
    method,
    ["Score", ...groups.map(({ name }) => name)],
    startingScores.map(({ formula }, row) => [`\`${formula}\``, ...columns.map((own) => own[row])]),
  );
}
