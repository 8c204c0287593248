import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { solve } from "mwis-dd";
import { exact, sum } from "../support/decimals.mjs";
import { printedWeight, toDimacs } from "../support/dimacs.mjs";
import { solveByHighs } from "../support/highs.mjs";
import { scratch } from "../support/scratch.mjs";
import { complement } from "../support/shapes.mjs";
import { caseOf, smallWeights } from "./cases.mjs";
import { restate } from "./oracle.mjs";

const file = join(scratch("stress"), "instance.clq");

/** cliquer is quick on all but sparse conflicts, and HiGHS on those. */
function peerOptimum(free, count) {
  if (free.edges.length === 0) return sum(free.weights);
  const weights = free.weights.map((weight) => Number(weight / exact(1)));
  writeFileSync(file, toDimacs({ ...complement(free), weights }));
  const timeout = free.edges.length < 3.5 * free.vertices ? 50 : 2000;
  const { status, stdout } = spawnSync("cliquer", ["-q", "-q", file], {
    encoding: "utf8",
    timeout,
  });
  count(`against ${status === 0 ? "cliquer" : "HiGHS"}`);
  if (status === 0) return exact(printedWeight(stdout));
  const { solution } = solveByHighs({ ...free, weights }, 600);
  return sum(solution.map((vertex) => free.weights[vertex]));
}

/** The orderings get smaller graphs and wider diagrams, without which they would take minutes. */
function midSizeCase(seed) {
  const large = caseOf(seed, [65, 110], smallWeights);
  if (large.settings.strategy === "auto") return large;
  const { graph, settings } = caseOf(seed, [50, 70], smallWeights);
  return { graph, settings: { ...settings, width: 100 } };
}

/**
 * Through the public API, on real threads.
 * @type {import("./stress.mjs").Trial}
 */
export const midSize = {
  cases: 1000,
  expected: ["against cliquer"],
  async run(seed, count) {
    const { graph, settings } = midSizeCase(seed);
    const drawn = { graph, settings };
    const unforced = { graph, settings: { ...settings, include: [], exclude: [] } };
    const stressCase = restate(drawn).contradictory ? unforced : drawn;
    const oracle = restate(stressCase);
    const result = await solve(graph, stressCase.settings);
    assert.equal(result.status, "optimal");
    oracle.check(result, peerOptimum(oracle.free, count));
    if (result.stats.threads > 1) count("shared work among real threads");
  },
};
