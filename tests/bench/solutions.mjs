import { solve } from "mwis-dd";
import { range } from "../support/random.mjs";
import { geometric, grid, sparse, tree, uniform } from "../support/shapes.mjs";
import { weightedGraph } from "./families.mjs";
import { milliseconds, printTable, ratio } from "./table.mjs";

const count = 20;
const weightRanges = [
  [1, 1],
  [100, 120],
  [1, 200],
  [1, 1_000_000],
];

/** A grid that has lost a third of its streets. */
function roads(random, side) {
  const { vertices, edges } = grid(random, side, side, 0.1);
  return { vertices, edges: edges.filter(() => random.chance(0.65)) };
}

const shapes = {
  "tree of 100,000": (random) => tree(random, 100_000),
  "road-like, 100,000": (random) => roads(random, 316),
  "geometric, 3,000 of degree 7": (random) => geometric(random, 3000, 7),
  "8 × 60 strip, diagonals": (random) => grid(random, 8, 60, 1),
  "10 × 300 strip, diagonals": (random) => grid(random, 10, 300, 1),
  "60 × 60 grid": (random) => grid(random, 60, 60, 0),
  "sparse, 20,000 of degree 2.5": (random) => sparse(random, 20_000, 2.5),
  "sparse, 200 of degree 3": (random) => sparse(random, 200, 3),
  "G(150, 0.15)": (random) => uniform(random, 150, 0.15),
  "G(300, 0.5)": (random) => uniform(random, 300, 0.5),
};

/** The quickest of some runs, since the first also warms the engine up. */
async function time(graph, settings, runs) {
  const results = [];
  for (const _ of range(runs)) results.push(await solve(graph, { ...settings, threads: 1 }));
  const seconds = Math.min(...results.map((result) => result.seconds));
  return { seconds, proved: results.some(({ status }) => status === "optimal") };
}

/** @param {import("./arguments.mjs").Request} request */
export async function solutions({ timeLimit }) {
  const rows = [];
  for (const [name, shape] of Object.entries(shapes)) {
    const cells = [];
    for (const weights of weightRanges) {
      const graph = weightedGraph(name, shape, weights);
      const one = await time(graph, { timeLimit }, 3);
      const several = await time(graph, { timeLimit: 4 * timeLimit, solutions: count }, 2);
      cells.push(`${ratio(several, one)} (${milliseconds(one)})`);
    }
    rows.push([name, ...cells]);
  }
  printTable(
    "Several solutions",
    `The time to list the ${count} best sets over the time of one solve (in brackets, in ` +
      "milliseconds), on one thread, by the range of the weights.",
    ["Graph", "1", "100 to 120", "1 to 200", "1 to 1,000,000"],
    rows,
  );
}
