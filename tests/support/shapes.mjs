// Graphs without weights. Edges may repeat, as the package allows, but there are no loops.
import { range } from "./random.mjs";

/**
 * @typedef {import("./random.mjs").Random} Random
 * @typedef {{ vertices: number, edges: [number, number][] }} Shape
 */

/**
 * @param {readonly number[]} members
 * @returns {[number, number][]}
 */
export function pairsOf(members) {
  return members.flatMap((to, index) => members.slice(0, index).map((from) => [from, to]));
}

/** @type {(random: Random, vertices: number, density: number) => Shape} */
export function uniform(random, vertices, density) {
  return { vertices, edges: pairsOf(range(vertices)).filter(() => random.chance(density)) };
}

/** @type {(random: Random, vertices: number, degree: number) => Shape} */
export function sparse(random, vertices, degree) {
  const end = () => random.between(0, vertices - 1);
  const edges = range(Math.floor((vertices * degree) / 2)).map(() => [end(), end()]);
  return { vertices, edges: edges.filter(([from, to]) => from !== to) };
}

/** @type {(random: Random, vertices: number) => Shape} */
export function tree(random, vertices) {
  const children = range(vertices).slice(1);
  return { vertices, edges: children.map((child) => [random.between(0, child - 1), child]) };
}

/**
 * Each cell has a diagonal with the given probability; with none, the graph is bipartite.
 * @type {(random: Random, rows: number, columns: number, diagonals: number) => Shape}
 */
export function grid(random, rows, columns, diagonals) {
  const vertices = rows * columns;
  const edges = range(vertices).flatMap((vertex) => {
    const steps = (vertex + 1) % rows === 0 ? [rows] : [1, rows];
    if (steps.length > 1 && random.chance(diagonals)) steps.push(rows + 1);
    return steps.map((step) => [vertex, vertex + step]);
  });
  return { vertices, edges: edges.filter(([, to]) => to < vertices) };
}

/**
 * The squares of a chessboard, joined by a king's moves.
 * @type {(random: Random, rows: number, columns: number) => Shape}
 */
export function kings(random, rows, columns) {
  const { vertices, edges } = grid(random, rows, columns, 1);
  const diagonals = edges.filter(([from, to]) => to - from === rows + 1);
  return { vertices, edges: [...edges, ...diagonals.map(([from, to]) => [from + 1, to - 1])] };
}

/**
 * A cycle and a random matching, so that nearly every degree is 3.
 * @type {(random: Random, vertices: number) => Shape}
 */
export function cubic(random, vertices) {
  const order = random.permutation(vertices);
  const cycle = range(vertices).map((vertex) => [vertex, (vertex + 1) % vertices]);
  const matching = range(vertices >> 1).map((pair) => [order[2 * pair], order[2 * pair + 1]]);
  return { vertices, edges: [...cycle, ...matching] };
}

/**
 * Overlapping cliques, as among bids that want the same goods.
 * @type {(random: Random, vertices: number, count: number, size: number) => Shape}
 */
export function cliques(random, vertices, count, size) {
  const edges = range(count).flatMap(() => pairsOf(random.permutation(vertices).slice(0, size)));
  return { vertices, edges };
}

/**
 * Each vertex needs three resources, and conflicts with the others that need one of them.
 * @type {(random: Random, vertices: number, resources: number) => Shape}
 */
export function packing(random, vertices, resources) {
  const needs = range(vertices).map(() => random.permutation(resources).slice(0, 3));
  const users = (resource) => range(vertices).filter((vertex) => needs[vertex].includes(resource));
  return { vertices, edges: range(resources).map(users).flatMap(pairsOf) };
}

/**
 * One choice from each group of consecutive vertices, with random conflicts between the groups.
 * @type {(random: Random, count: number, size: number, density: number) => Shape}
 */
export function groups(random, count, size, density) {
  const together = ([from, to]) => Math.floor(from / size) === Math.floor(to / size);
  const edges = pairsOf(range(count * size)).filter(
    (pair) => together(pair) || random.chance(density),
  );
  return { vertices: count * size, edges };
}

/**
 * Groups whose first vertices do not conflict, so that one of each can be chosen.
 * @type {typeof groups}
 */
export function solvableGroups(random, count, size, density) {
  const { vertices, edges } = groups(random, count, size, density);
  return { vertices, edges: edges.filter((ends) => ends.some((vertex) => vertex % size > 0)) };
}

/**
 * Points in a square, joined where they are close.
 * @type {(random: Random, vertices: number, degree: number) => Shape}
 */
export function geometric(random, vertices, degree) {
  const points = range(vertices).map(() => [random.fraction(), random.fraction()]);
  const reach = Math.sqrt(degree / (Math.PI * vertices));
  const close = ([from, to]) =>
    Math.hypot(points[from][0] - points[to][0], points[from][1] - points[to][1]) < reach;
  return { vertices, edges: pairsOf(range(vertices)).filter(close) };
}

/**
 * Hides the order in which a shape was built.
 * @type {(random: Random, shape: Shape) => Shape}
 */
export function shuffled(random, { vertices, edges }) {
  const name = random.permutation(vertices);
  return { vertices, edges: edges.map(([from, to]) => [name[from], name[to]]) };
}

/** @type {(shape: Shape) => Shape} */
export function complement({ vertices, edges }) {
  const adjacent = new Uint8Array(vertices * vertices);
  for (const [from, to] of edges)
    adjacent[from * vertices + to] = adjacent[to * vertices + from] = 1;
  const absent = [];
  for (let from = 0; from < vertices; from++) {
    for (let to = from + 1; to < vertices; to++) {
      if (!adjacent[from * vertices + to]) absent.push([from, to]);
    }
  }
  return { vertices, edges: absent };
}

/** @type {(shape: Shape) => Set<number>[]} */
export function neighboursOf({ vertices, edges }) {
  const neighbours = range(vertices).map(() => new Set());
  for (const [from, to] of edges) {
    neighbours[from].add(to);
    neighbours[to].add(from);
  }
  return neighbours;
}
