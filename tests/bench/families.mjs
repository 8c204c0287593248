// Generated instances, for when none are given.
import { generateGraph } from "mwis-dd";
import { Random, range } from "../support/random.mjs";
import {
  cubic,
  geometric,
  grid,
  groups,
  kings,
  packing,
  shuffled,
  solvableGroups,
  sparse,
  uniform,
} from "../support/shapes.mjs";

/**
 * @typedef {import("./arguments.mjs").Request} Request
 * @typedef {import("./instances.mjs").Group} Group
 */

/**
 * The paper's experiment: 100 vertices at nine nominal densities.
 * @param {Request} request
 * @returns {Promise<Group[]>}
 */
export function paperFamily({ count = 2, settings }) {
  const rows = range(9).map(async (step) => {
    const density = (step + 1) / 10;
    const graphs = range(count).map(async (index) => {
      const options = {
        vertices: 100,
        density,
        seed: index + 1,
        model: "paper",
        weights: "mod100",
      };
      return { ...(await generateGraph(options)), name: `${density}-${index + 1}` };
    });
    return { name: String(density), graphs: await Promise.all(graphs), settings };
  });
  return Promise.all(rows);
}

/**
 * @param {string} name
 * @param {(random: Random) => import("../support/shapes.mjs").Shape} shape
 * @param {[number, number]} weights The least and the most.
 * @param {typeof shuffled} numbering
 */
export function weightedGraph(name, shape, weights, numbering = shuffled) {
  const random = new Random(1);
  const { vertices, edges } = numbering(random, shape(random));
  return { name, vertices, edges, weights: range(vertices).map(() => random.between(...weights)) };
}

/** @type {(rows: Parameters<typeof weightedGraph>[]) => (request: Request) => Group[]} */
const family =
  (rows) =>
  ({ settings }) =>
    rows.map((row) => ({ name: row[0], graphs: [weightedGraph(...row)], settings }));

export const mixedFamily = family([
  ["dense: G(400, 0.5)", (random) => uniform(random, 400, 0.5), [1, 200]],
  ["dense: G(200, 0.3), unit", (random) => uniform(random, 200, 0.3), [1, 1]],
  ["dense: G(150, 0.1)", (random) => uniform(random, 150, 0.1), [1, 200]],
  ["packing: 400 on 33 resources", (random) => packing(random, 400, 33), [1, 200]],
  ["groups: 20 of 12", (random) => groups(random, 20, 12, 0.15), [100, 120], (_, shape) => shape],
  ["one of each: 26 of 13, unit", (random) => solvableGroups(random, 26, 13, 0.18), [1, 1]],
  ["cubic: 200, unit", (random) => cubic(random, 200), [1, 1]],
  ["cubic: 1,000", (random) => cubic(random, 1000), [1, 200]],
  ["King's graph: 30 × 30", (random) => kings(random, 30, 30), [1, 200]],
  ["mesh: 50 × 50, half the diagonals", (random) => grid(random, 50, 50, 0.5), [1, 200]],
  ["sparse: 2,000 of degree 3", (random) => sparse(random, 2000, 3), [1, 200]],
  ["sparse: 300 of degree 6", (random) => sparse(random, 300, 6), [1, 200]],
  ["geometric: 600 of degree 12", (random) => geometric(random, 600, 12), [100, 120]],
  ["grid: 18 × 18, diagonals", (random) => grid(random, 18, 18, 1), [100, 120]],
  ["grid: 32 × 32, diagonals", (random) => grid(random, 32, 32, 1), [1, 200]],
  ["grid: 40 × 40", (random) => grid(random, 40, 40, 0), [100, 120]],
  ["grid: 10 × 100, diagonals", (random) => grid(random, 10, 100, 1), [100, 120]],
]);

/** Out of a proof's reach, so that the gap is what counts. */
export const unprovedFamily = family([
  ["cubic: 2,000, unit", (random) => cubic(random, 2000), [1, 1]],
  ["sparse: 3,000 of degree 5", (random) => sparse(random, 3000, 5), [1, 200]],
  ["King's graph: 100 × 100", (random) => kings(random, 100, 100), [100, 120]],
]);

/** Sparse, yet small enough for a relaxed diagram's bound. */
export const smallGridFamily = family([
  ["grid: 11 × 11, diagonals", (random) => grid(random, 11, 11, 1), [100, 120]],
  ["grid: 6 × 24, diagonals", (random) => grid(random, 6, 24, 1), [1, 200]],
]);

/** Long enough for a second thread to matter. */
export const hardFamily = family([
  ["G(200, 0.15), unit", (random) => uniform(random, 200, 0.15), [1, 1]],
  ["G(200, 0.1)", (random) => uniform(random, 200, 0.1), [1, 200]],
  ["G(400, 0.4)", (random) => uniform(random, 400, 0.4), [1, 200]],
]);
