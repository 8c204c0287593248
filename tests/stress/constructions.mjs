// Graphs too large for brute force, whose optimum follows from how they are built.
import { sum } from "../support/decimals.mjs";
import { range } from "../support/random.mjs";
import * as shapes from "../support/shapes.mjs";
import { smallWeights } from "./cases.mjs";
import { bruteForce } from "./oracle.mjs";

/**
 * @typedef {import("../support/random.mjs").Random} Random
 * @typedef {object} Known
 * @property {number[]} weights They may be multiplied by any factor, and then lowered a little.
 * @property {Set<number>} [planted] An optimal set. Its weights may not be lowered.
 * @property {(weights: bigint[]) => bigint} optimumOf
 * @typedef {import("../support/shapes.mjs").Shape & Known} Construction
 */

function anyWeights(random, vertices) {
  const weight = random.pick(smallWeights);
  return range(vertices).map(() => weight(random));
}

/** Further edges make no set heavier, so the planted one stays optimal if they spare it. */
function plant(members, weights, edges, further) {
  const planted = new Set(members);
  const spare = further.filter((ends) => !ends.every((vertex) => planted.has(vertex)));
  return {
    vertices: weights.length,
    edges: [...edges, ...spare],
    weights,
    planted,
    optimumOf: (final) => sum(members.map((vertex) => final[vertex])),
  };
}

/** No vertex outweighs the prices of its cliques, and the planted set collects every price. */
function pricedCliques(random, vertices, size, degree) {
  const count = Math.floor(vertices / size);
  const weights = new Array(vertices).fill(0);
  const edges = range(3 * count).flatMap((index) => {
    const others = range(size - 1).map(() => random.between(count, vertices - 1));
    const clique = [...new Set([index % count, ...others])];
    const price = random.between(20, 30);
    for (const vertex of clique) weights[vertex] += price;
    return shapes.pairsOf(clique);
  });
  return plant(range(count), weights, edges, shapes.sparse(random, vertices, degree).edges);
}

/** The planted set has a heaviest vertex of each group. */
function oneOfEach(random, weightOf) {
  const [count, size] = [random.between(15, 21), random.between(9, 12)];
  const weights = range(count * size).map((vertex) => weightOf(vertex % size === 0));
  const members = range(count).map((group) => group * size);
  const edges = shapes.groups(random, count, size, 0).edges;
  return plant(members, weights, edges, shapes.uniform(random, count * size, 0.22).edges);
}

/** The planted set has two vertices of each cycle of five, and no set has more. */
function oddCycles(random) {
  const all = range(5 * random.between(28, 48));
  const cycleWeights = anyWeights(random, all.length / 5);
  return plant(
    all.filter((vertex) => [0, 2].includes(vertex % 5)),
    all.map((vertex) => cycleWeights[Math.floor(vertex / 5)]),
    all.map((vertex) => [vertex, vertex % 5 === 4 ? vertex - 4 : vertex + 1]),
    shapes.sparse(random, all.length, random.between(1, 3)).edges,
  );
}

/** So narrow that the table of `bruteForce` stays small. */
function strip(random) {
  const shape = shapes.grid(random, random.between(6, 9), random.between(22, 36), 0.8);
  const optimumOf = (weights) => bruteForce({ ...shape, weights });
  return { ...shape, weights: anyWeights(random, shape.vertices), optimumOf };
}

/** @type {(first: bigint, second: bigint) => bigint} */
const larger = (first, second) => (first - second > 0n ? first : second);

/** Interval i runs from time i to just before `ends[i]`. */
function intervals(random) {
  const [vertices, longest] = [random.between(200, 1000), random.between(5, 60)];
  const ends = range(vertices).map((at) => Math.min(at + random.between(1, longest), vertices));
  const edges = ends.flatMap((end, at) => range(end - at - 1).map((gap) => [at, at + gap + 1]));
  const optimumOf = (weights) => {
    const from = new Array(vertices + 1).fill(0n);
    for (const at of range(vertices).reverse()) {
      from[at] = larger(from[at + 1], weights[at] + from[ends[at]]);
    }
    return from[0];
  };
  return { vertices, edges, weights: anyWeights(random, vertices), optimumOf };
}

/** The optima of two graphs add up side by side. With every edge between them, the larger wins. */
function combined(random, depth) {
  if (depth === 0) {
    const part = shapes.uniform(random, random.between(24, 36), 0.2 + 0.2 * random.fraction());
    return { ...part, optimumOf: (weights) => bruteForce({ ...part, weights }) };
  }
  const [first, second] = [combined(random, depth - 1), combined(random, depth - 1)];
  const split = first.vertices;
  const joined = random.chance(0.4);
  const across = (from) => range(second.vertices).map((to) => [from, split + to]);
  const moved = second.edges.map((ends) => ends.map((vertex) => split + vertex));
  return {
    vertices: split + second.vertices,
    edges: [...first.edges, ...moved, ...(joined ? range(split).flatMap(across) : [])],
    optimumOf(weights) {
      const both = [
        first.optimumOf(weights.slice(0, split)),
        second.optimumOf(weights.slice(split)),
      ];
      return joined ? larger(...both) : sum(both);
    },
  };
}

/**
 * Each with the techniques that it gives most to do.
 * @type {{ suits: string[], build: (random: Random) => Construction }[]}
 */
export const constructions = [
  {
    suits: ["branch-and-reduce", "struction", "cyclic-struction"],
    build: (random) =>
      pricedCliques(random, random.between(150, 260), random.between(3, 4), random.between(0, 1)),
  },
  {
    suits: ["depth-first", "unit-propagation"],
    build: (random) => pricedCliques(random, random.between(100, 160), 8, 10),
  },
  {
    suits: ["critical-set"],
    build: (random) => pricedCliques(random, random.between(300, 1200), 2, 0),
  },
  { suits: ["one-of-each"], build: (random) => oneOfEach(random, () => 1) },
  {
    suits: ["given-order"],
    build: (random) => oneOfEach(random, (planted) => (planted ? 120 : random.between(115, 120))),
  },
  { suits: ["clique-program", "odd-cycles"], build: oddCycles },
  { suits: ["frontier-diagram"], build: strip },
  { suits: [], build: intervals },
  {
    suits: ["depth-first"],
    build(random) {
      const graph = combined(random, 3);
      return { ...graph, weights: anyWeights(random, graph.vertices) };
    },
  },
];
