// Each seed names one graph with its settings.
import { listStrategies, optionTable } from "mwis-dd";
import { Random, range } from "../support/random.mjs";
import * as shapes from "../support/shapes.mjs";

/**
 * @typedef {object} Case
 * @property {import("../support/shapes.mjs").Shape & { weights: string[] }} graph
 * @property {import("mwis-dd").Settings} settings
 */

export const strategies = (await listStrategies()).map(({ name }) => name);
const orderings = strategies.filter((name) => name !== "auto");

/** Reductions alone solve most small graphs, so several of these are made to resist them. */
const shapeMakers = [
  (random, size) => shapes.uniform(random, size, random.fraction()),
  (random, size) => shapes.uniform(random, size, 0.1 + 0.3 * random.fraction()),
  (random, size) => shapes.sparse(random, size, random.between(2, 6)),
  (random, size) => {
    const rows = random.between(1, Math.ceil(Math.sqrt(size)));
    return shapes.grid(
      random,
      rows,
      Math.floor(size / Math.max(rows, 1)),
      random.pick([0, 0.5, 1]),
    );
  },
  (random, size) => {
    const count = random.between(1, size);
    return shapes.cliques(random, size, count, random.between(3, 3 + Math.floor(size / 6)));
  },
  (random, size) => {
    const first = anyShape(random, Math.floor(size / 2));
    const second = anyShape(random, Math.ceil(size / 2));
    const moved = second.edges.map((edge) => edge.map((vertex) => vertex + first.vertices));
    return { vertices: first.vertices + second.vertices, edges: [...first.edges, ...moved] };
  },
];

function anyShape(random, size) {
  return random.pick(shapeMakers)(random, size);
}

/** Shapes that stay easy for HiGHS at a size where `auto` uses all of its techniques. */
export function looseShape(random, size) {
  const rows = random.between(3, 8);
  return random.pick([
    () => shapes.sparse(random, size, 3 + random.fraction()),
    () => shapes.grid(random, rows, Math.ceil(size / rows), random.pick([0, 0.5, 1])),
    () => shapes.cliques(random, size, Math.floor(size / 2.5), 4),
  ])();
}

const shifted = (random, bits) =>
  (BigInt(random.between(1, 1000)) << bits) + BigInt(random.between(0, 9));

/** Those that cliquer can take. */
export const smallWeights = [
  () => 1,
  (random) => random.between(1, 3),
  (random) => random.between(1, 200),
  (random) => random.between(100, 120),
];

const allWeights = [
  ...smallWeights,
  (random) => random.between(-5, 20),
  (random) => (random.between(1, 99_999) / 1000).toFixed(3),
  (random) => `${random.between(1, 999)}e${random.between(-8, 12)}`,
  // Totals on either side of 32 and of 64 bits, and far beyond.
  (random) => shifted(random, 18n),
  (random) => shifted(random, 50n),
  (random) => shifted(random, 108n),
  // Ties that only the last bits break.
  (random) => (1n << 70n) + BigInt(random.between(0, 3)),
];

function diagramSettings(random, vertices) {
  const settings = { width: random.pick([1, 2, 3, 5, 10, 100]) };
  for (const name of ["clusterOrder", "heuristic", "merge", "clustering", "pruning"]) {
    settings[name] = random.pick(optionTable[name].values);
  }
  const features = optionTable.features.values.filter(() => random.chance(0.5));
  if (features.length > 0) settings.features = features;
  if (random.chance(0.3)) settings.scaleFeatures = true;
  if (random.chance(0.3)) settings.clusters = random.between(1, 9);
  const strategy = random.pick(orderings);
  if (strategy === "fixed-order") {
    settings.order = random.permutation(vertices).slice(random.between(0, 3)).map(String);
  }
  return { strategy, ...settings };
}

/**
 * @param {number} seed
 * @param {[number, number]} sizes The least and the most vertices, roughly.
 * @param {{ weightKinds?: Function[], makeShape?: Function, auto?: boolean }} [choices]
 * @returns {Case}
 */
export function caseOf(seed, sizes, choices = {}) {
  const random = new Random(seed);
  const { weightKinds = allWeights, makeShape = anyShape, auto = random.chance(0.5) } = choices;
  const problem = random.pick(optionTable.problem.values);
  let shape = shapes.shuffled(random, makeShape(random, random.between(...sizes)));
  if (problem === "clique" && random.chance(0.6)) shape = shapes.complement(shape);
  const weight = random.pick(weightKinds);
  const weights = range(shape.vertices).map(() => String(weight(random)));

  const switchedOff = random.pick([0, 0.2, 0.5]);
  const forced = random.pick([0, 0, 0, 1.5 / Math.max(shape.vertices, 1)]);
  const someLabels = () =>
    range(shape.vertices)
      .filter(() => random.chance(forced))
      .map(String);
  const settings = {
    problem,
    ...(auto ? { strategy: "auto" } : diagramSettings(random, shape.vertices)),
    without: optionTable.without.values.filter(() => random.chance(switchedOff)),
    include: someLabels(),
    exclude: someLabels(),
    threads: random.pick([1, 1, 2, 3, 4]),
    seed,
  };
  return { graph: { ...shape, weights }, settings };
}
