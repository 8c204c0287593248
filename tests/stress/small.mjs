import assert from "node:assert/strict";
import { optionTable, solve } from "mwis-dd";
import { Random } from "../support/random.mjs";
import { caseOf, strategies } from "./cases.mjs";
import { bruteForce, restate } from "./oracle.mjs";
import { solveInSteps } from "./stepping.mjs";

/** On the largest graphs, the narrowest diagrams would take most of the trial's time. */
function smallCase(seed) {
  const { graph, settings } = caseOf(seed, seed % 4 === 0 ? [25, 44] : [0, 24]);
  const tooNarrow = graph.vertices > 32 && settings.width < 10;
  return { graph, settings: tooNarrow ? { ...settings, width: 10 } : settings };
}

/** Runs `attempt` with a check against brute force, unless the case must be refused. */
async function againstBruteForce(seed, count, attempt) {
  const stressCase = smallCase(seed);
  const { graph, settings } = stressCase;
  const oracle = restate(stressCase);
  if (oracle.contradictory) {
    await assert.rejects(solve(graph, settings), /^Error: Cannot /);
    count("contradictions refused");
    return;
  }
  const best = bruteForce(oracle.free);
  const { result, shared } = await attempt(stressCase, (result) => oracle.check(result, best));
  assert.equal(result.status, "optimal");
  oracle.check(result, best);

  count(`problem ${result.problem}`);
  count(`strategy ${result.strategy}`);
  for (const technique of Object.keys(result.stats.techniques)) count(`auto used ${technique}`);
  if (shared) count(`shared work under ${result.strategy === "auto" ? "auto" : "an ordering"}`);
}

/** @type {import("./stress.mjs").Trial} */
export const small = {
  cases: 40_000,
  expected: [
    ...optionTable.problem.values.map((problem) => `problem ${problem}`),
    ...strategies.map((strategy) => `strategy ${strategy}`),
    "shared work under auto",
    "shared work under an ordering",
  ],
  run: (seed, count) =>
    againstBruteForce(seed, count, async (stressCase) =>
      stressCase.settings.threads === 1
        ? { result: await solve(stressCase.graph, stressCase.settings) }
        : solveInSteps(stressCase, new Random(-seed)),
    ),
};

/**
 * Takes the result that stopping would give, at every step of each solve.
 * @type {import("./stress.mjs").Trial}
 */
export const stops = {
  cases: 4000,
  expected: ["stops checked"],
  run: (seed, count) =>
    againstBruteForce(
      seed,
      () => {},
      (stressCase, check) =>
        solveInSteps(stressCase, new Random(-seed), (resultNow) => {
          check(resultNow());
          count("stops checked");
        }),
    ),
};
