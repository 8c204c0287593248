import assert from "node:assert/strict";
import { solve } from "mwis-dd";
import { exact, sum } from "../support/decimals.mjs";
import { Random, range } from "../support/random.mjs";
import { complement } from "../support/shapes.mjs";
import { autoTechniques, busiest, switches } from "../support/techniques.mjs";
import { constructions } from "./constructions.mjs";
import { restate } from "./oracle.mjs";
import { solveInSteps } from "./stepping.mjs";

/** With techniques switched off, some would take hours. */
const mostSteps = 750;
const widths = [31n, 61n, 63n, 127n];

/** Brings the total to about 2^width, and leaves the weights no common factor. */
function nearLimit(random, { weights, planted }, width) {
  const small = weights.map(BigInt);
  const beyond = width < 127n && random.chance(0.3) ? 2n : 0n;
  const factor = (2n ** width - 1n) / sum(small) + beyond;
  const fixed = (vertex) => planted?.has(vertex) || weights[vertex] === 0;
  const noise = (vertex) => BigInt(fixed(vertex) ? 0 : random.between(0, 1));
  return small.map((weight, vertex) => weight * factor - noise(vertex));
}

function knownCase(seed) {
  const random = new Random(seed);
  const { suits, build } = constructions[seed % constructions.length];
  const built = build(random);
  // Every third round leaves each graph to the techniques that it suits, so that none is crowded out.
  const alone = Math.floor(seed / constructions.length) % 3 === 0;
  const width = !alone && random.chance(0.75) ? random.pick(widths) : undefined;
  const weights = width ? nearLimit(random, built, width) : built.weights.map(BigInt);

  const number = random.chance(0.7) ? random.permutation(built.vertices) : range(built.vertices);
  const renumbered = [];
  for (const [vertex, weight] of weights.entries()) renumbered[number[vertex]] = weight;
  const edges = built.edges.map((ends) => ends.map((vertex) => number[vertex]));
  const shape = { vertices: built.vertices, edges };
  const problem = random.pick([
    "independent-set",
    "vertex-cover",
    ...(built.vertices <= 300 ? ["clique"] : []),
  ]);
  const switchedOff = random.pick([0, 0.15, 0.3]);
  const without = autoTechniques.filter((name) =>
    alone ? !["reductions", "local-search", ...suits].includes(name) : random.chance(switchedOff),
  );
  const threads = alone ? 1 : random.pick([1, 1, 2, 4]);
  return {
    graph: { ...(problem === "clique" ? complement(shape) : shape), weights: renumbered },
    settings: { problem, without, threads, include: [], exclude: [], seed },
    best: exact(built.optimumOf(weights)),
    width,
  };
}

/** Checks every tenth step, and tells which technique took most of the last. */
async function follow(stressCase, check) {
  let before = {};
  let steps = 0;
  const onStep = (resultNow) => {
    const now = resultNow();
    if (steps++ % 10 === 0) check(now);
    before = now.stats.techniques;
  };
  const random = new Random(-stressCase.settings.seed);
  const { result, shared } = await solveInSteps(stressCase, random, onStep, mostSteps);
  check(result);
  return { result, shared, steps, last: busiest(before, result.stats.techniques).technique };
}

/** On one thread the steps repeat exactly, so any difference without a switch is its doing. */
async function trySwitches({ graph, settings }, full, check, count) {
  for (const [name, hosts] of Object.entries(switches)) {
    const mayHaveRun = hosts.some((host) => host in full.result.stats.techniques);
    if (!mayHaveRun || settings.without.includes(name)) continue;
    const without = [...settings.without, name];
    const { steps, result } = await follow({ graph, settings: { ...settings, without } }, check);
    if (steps !== full.steps || result.stats.nodes !== full.result.stats.nodes) {
      count(`reached ${name}`);
    }
    if (steps > full.steps) count(`decided by ${name} (the proof takes more steps without it)`);
  }
}

/**
 * `auto` on graphs that are large enough for all of its techniques.
 * @type {import("./stress.mjs").Trial}
 */
export const known = {
  cases: 225,
  quickCases: 81,
  expected: [
    ...autoTechniques.map((technique) => `reached ${technique}`),
    ...widths.map((width) => `total near 2^${width}`),
    "shared work",
  ],
  async run(seed, count) {
    const { best, width, ...stressCase } = knownCase(seed);
    const { graph, settings } = stressCase;
    const oracle = restate(stressCase);
    const check = (result) => oracle.check(result, best);
    const run = await follow(stressCase, check);
    const proved = run.result.status === "optimal";
    assert.ok(proved || run.steps === mostSteps, "the search gave up");

    count(proved ? "proved" : "stopped around the optimum");
    if (width) count(`total near 2^${width}`);
    if (run.shared) count("shared work");
    for (const technique of Object.keys(run.result.stats.techniques)) count(`reached ${technique}`);
    if (settings.threads === 1) {
      if (proved && run.last) count(`decided by ${run.last} (it took most of the last step)`);
      await trySwitches(stressCase, run, check, count);
    } else if (run.steps > mostSteps / 2) {
      const result = await solve(graph, { ...settings, timeLimit: 0.3 });
      check(result);
      if (result.stats.threads > 1) count("shared work among real threads");
    }
  },
};
