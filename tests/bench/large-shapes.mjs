// Graphs too large to hold as lists of pairs. Each shape calls `join` for every edge.
import { Random, range } from "../support/random.mjs";

/** @typedef {(random: Random, vertices: number, join: (from: number, to: number) => void) => void} Joiner */

/** @type {Joiner} */
const tree = (random, vertices, join) => {
  for (let child = 1; child < vertices; child++) join(child, random.between(0, child - 1));
};

/** @type {(degree: number) => Joiner} */
const sparse = (degree) => (random, vertices, join) => {
  const end = () => random.between(0, vertices - 1);
  for (let left = (vertices * degree) / 2; left > 0; left--) join(end(), end());
};

/** @type {Joiner} */
const hub = (_, vertices, join) => {
  for (let other = 1; other < vertices; other += 2) join(0, other);
};

/** @type {(rows: number, diagonals: boolean) => Joiner} */
const grid = (rows, diagonals) => (_, vertices, join) => {
  for (let vertex = 0; vertex < vertices; vertex++) {
    join(vertex, vertex + rows);
    if ((vertex + 1) % rows === 0) continue;
    join(vertex, vertex + 1);
    if (diagonals) join(vertex, vertex + rows + 1);
  }
};

/** @type {(longest: number) => Joiner} */
const intervals = (longest) => (random, vertices, join) => {
  for (let start = 0; start < vertices; start++) {
    for (let length = random.between(1, longest); length > 0; length--) join(start, start + length);
  }
};

/** @type {(resources: number) => Joiner} */
const packing = (resources) => (random, vertices, join) => {
  const users = range(resources).map(() => []);
  for (let need = 0; need < 3 * vertices; need++) {
    const rivals = random.pick(users);
    for (const rival of rivals) join(need % vertices, rival);
    rivals.push(need % vertices);
  }
};

/** @type {(size: number) => Joiner} */
const groups = (size) => (_, vertices, join) => {
  for (let vertex = 0; vertex < vertices; vertex++) {
    for (let other = vertex - (vertex % size); other < vertex; other++) join(vertex, other);
  }
};

/** @type {[name: string, vertices: number, weights: [number, number], ...Joiner[]][]} */
export const largeShapes = [
  ["tree", 1_000_000, [1, 200], tree],
  ["degree 10", 1_000_000, [1, 200], sparse(10)],
  ["degree 5 and a hub", 1_000_000, [1, 200], sparse(5), hub],
  ["grid", 1_000_000, [100, 120], grid(1000, false)],
  ["strip", 100_000, [100, 120], grid(10, true)],
  ["mesh", 40_000, [100, 120], grid(200, true)],
  ["intervals", 50_000, [1, 200], intervals(100)],
  ["degree 6, unit", 20_000, [1, 1], sparse(6)],
  ["degree 6", 500, [100, 120], sparse(6)],
  ["dense", 3000, [1, 200], sparse(1500)],
  ["packing", 20_000, [1, 200], packing(2000)],
  ["groups, unit", 1500, [1, 1], groups(25), sparse(120)],
  ["groups", 600, [100, 120], groups(20), sparse(100)],
];

/**
 * Numbered at random, which is hardest on the caches.
 * @param {(typeof largeShapes)[number]} shape
 * @returns {import("mwis-dd").Graph}
 */
export function largeGraph([name, vertices, weights, ...joiners]) {
  const random = new Random(1);
  const number = random.permutation(vertices);
  const ends = [];
  const join = (from, to) => {
    if (from !== to && to < vertices) ends.push(number[from], number[to]);
  };
  for (const joiner of joiners) joiner(random, vertices, join);
  return {
    name: `${name} (${vertices.toLocaleString("en")})`,
    vertices,
    edges: new Uint32Array(ends),
    weights: new Float64Array(vertices).map(() => random.between(...weights)),
  };
}
