import type { Graph, Problem } from "mwis-dd";
import { someOf } from "../controls/wording.js";
import { forEachEdge, labelOf } from "../graphs/measures.js";

/** 1 for each vertex of a solution, and 0 for the others. */
export type Members = Uint8Array;

/** A count, and the first few. */
export interface Some {
  count: number;
  readonly first: number[];
}

const MOST_NAMED = 6;

function add(some: Some, vertex: number): void {
  if (some.count++ < MOST_NAMED) some.first.push(vertex);
}

const none = (): Some => ({ count: 0, first: [] });

export function namesOf(graph: Graph, { first, count } = none(), most = MOST_NAMED): string {
  const labels = first.map((vertex) => labelOf(graph, vertex));
  return someOf(labels, count, most);
}

function findMembers(graph: Graph, solution: readonly string[]): Members | undefined {
  const members = new Uint8Array(graph.vertices);
  // Solutions come in the graph's order, which spares a large one from being looked up.
  let found = 0;
  for (let vertex = 0; vertex < graph.vertices; vertex++) {
    if (labelOf(graph, vertex) !== solution[found]) continue;
    members[vertex] = 1;
    found++;
  }
  if (found === solution.length) return members;
  const missing = new Set(solution);
  const anyOrder = members.map((_, vertex) => Number(missing.delete(labelOf(graph, vertex))));
  return missing.size === 0 ? anyOrder : undefined;
}

const known = new WeakMap<readonly string[], { graph: Graph; members?: Members }>();

/** Nothing if the graph lacks one of the labels. */
export function membersOf(graph: Graph, solution: readonly string[]): Members | undefined {
  if (known.get(solution)?.graph !== graph) {
    known.set(solution, { graph, members: findMembers(graph, solution) });
  }
  return known.get(solution)?.members;
}

export function changesFrom(before: Members, after: Members): { added: Some; dropped: Some } {
  const [added, dropped] = [none(), none()];
  for (let vertex = 0; vertex < after.length; vertex++) {
    if (before[vertex] !== after[vertex]) add(after[vertex] ? added : dropped, vertex);
  }
  return { added, dropped };
}

/**
 * What keeps each of some vertices from changing sides. Outside an independent set: its chosen
 * neighbours. Outside a clique: the chosen vertices that it is not joined to. In a cover: its
 * neighbours outside. One pass over the edges serves them all.
 */
export function blockersOf(
  graph: Graph,
  problem: Problem,
  members: Members,
  vertices: readonly number[],
): Map<number, Some> {
  const blocking = problem === "vertex-cover" ? 0 : 1;
  const blocked = vertices.filter((vertex) => members[vertex] !== blocking);
  const asked = new Uint8Array(graph.vertices);
  for (const vertex of blocked) asked[vertex] = 1;
  const joined = new Map(blocked.map((vertex) => [vertex, new Set<number>()]));
  forEachEdge(graph, (from, to) => {
    if (asked[from] && members[to] === blocking) joined.get(from)?.add(to);
    if (asked[to] && members[from] === blocking) joined.get(to)?.add(from);
  });
  const clique: number[] | undefined = problem === "clique" ? [] : undefined;
  for (let at = 0; clique && at < members.length; at++) if (members[at]) clique.push(at);
  return new Map(
    [...joined].map(([vertex, others]) => {
      const all = clique?.filter((other) => !others.has(other)) ?? [...others];
      return [vertex, { count: all.length, first: all.sort((a, b) => a - b).slice(0, MOST_NAMED) }];
    }),
  );
}
