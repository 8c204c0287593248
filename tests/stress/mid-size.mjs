import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { solve } from "mwis-dd";
import { exact, sum } from "../support/decimals.mjs";
import { printedWeight, toDimacs } from "../support/dimacs.mjs";
import { solveByHighs } from "../support/highs.mjs";
import { Random } from "../support/random.mjs";
import { scratch } from "../support/scratch.mjs";
import { complement, uniform } from "../support/shapes.mjs";
import { caseOf, looseShape, smallWeights } from "./cases.mjs";
import { restate } from "./oracle.mjs";

const file = join(scratch("stress"), "instance.clq");

/** cliquer is quick on all but sparse conflicts, and HiGHS on those. */
function peerOptimum(free, count) {
  if (free.edges.length === 0) return sum(free.weights);
  const weights = free.weights.map((weight) => Number(weight / exact(1)));
  if (free.edges.length > 3.5 * free.vertices) {
    writeFileSync(file, toDimacs({ ...complement(free), weights }));
    const output = execFileSync("cliquer", ["-q", "-q", file], { encoding: "utf8" });
    count("against cliquer");
    return exact(printedWeight(output));
  }
  const { solution } = solveByHighs({ ...free, weights }, 600);
  count("against HiGHS");
  return sum(solution.map((vertex) => free.weights[vertex]));
}

/** Lasts long enough for real threads to start and take work. */
function longCase(seed, auto) {
  const makeShape = (random, size) => uniform(random, size, 0.25);
  const sizes = auto ? [160, 170] : [100, 110];
  const { graph, settings } = caseOf(seed, sizes, { weightKinds: smallWeights, auto, makeShape });
  const slow = { width: 100, pruning: "none", threads: Math.max(settings.threads, 2) };
  return { graph, settings: { ...settings, ...slow } };
}

/** The orderings get smaller graphs and wider diagrams, without which they would take minutes. */
function midSizeCase(seed) {
  if (seed % 10 === 0) return longCase(seed, seed % 50 === 0);
  const weightKinds = smallWeights;
  if (seed % 3 === 0) return caseOf(seed, [65, 100], { weightKinds, auto: true });
  if (seed % 3 === 1)
    return caseOf(seed, [140, 200], { weightKinds, auto: true, makeShape: looseShape });
  const { graph, settings } = caseOf(seed, [50, 70], { weightKinds, auto: false });
  return { graph, settings: { ...settings, width: 100 } };
}

/**
 * Through the public API, on real threads.
 * @type {import("./stress.mjs").Trial}
 */
export const midSize = {
  cases: 200,
  quickCases: 20,
  expected: ["proved", "against cliquer", "against HiGHS"],
  async run(seed, count) {
    const { graph, settings: drawn } = midSizeCase(seed);
    const { contradictory } = restate({ graph, settings: drawn });
    const settings = contradictory ? { ...drawn, include: [], exclude: [] } : drawn;
    const best = peerOptimum(restate({ graph, settings }).free, count);

    // The peers take only small weights, but the optimum grows with them in proportion.
    const factor = new Random(-seed).pick([1n, 1n, 2n ** 30n + 1n, 2n ** 90n + 1n]);
    const scaled = { ...graph, weights: graph.weights.map((weight) => BigInt(weight) * factor) };
    // With techniques switched off, some would take hours.
    const result = await solve(scaled, { ...settings, timeLimit: 1 });
    restate({ graph: scaled, settings }).check(result, best * factor);

    count(result.status === "optimal" ? "proved" : "stopped around the optimum");
    if (result.stats.threads > 1) count("shared work among real threads");
  },
};
