import { naturally } from "../controls/format.js";
import { labelOf, weightsOf } from "../graphs/measures.js";
import type { Members } from "./members.js";
import type { Answer } from "./shown.js";

// The table's rows are vertices, searched and sorted without ever making more than a page of rows.

export type Column = "label" | "weight" | "side";
export type Filter = "all" | "in" | "out" | "changed";

export interface Sorting {
  readonly column: Column;
  readonly descending: boolean;
}

type Order = (a: number, b: number) => number;

export function matching(
  { graph, members }: Answer,
  before: Members | undefined,
  filter: Filter,
  search: string,
): number[] {
  const passes = {
    all: () => true,
    in: (vertex: number) => members[vertex] === 1,
    out: (vertex: number) => members[vertex] === 0,
    changed: (vertex: number) => members[vertex] !== (before ?? members)[vertex],
  }[filter];
  const text = search.trim().toLowerCase();
  const found: number[] = [];
  for (let vertex = 0; vertex < graph.vertices; vertex++) {
    if (passes(vertex) && (!text || labelOf(graph, vertex).toLowerCase().includes(text))) {
      found.push(vertex);
    }
  }
  return found;
}

/** Ties, and everything without a sorting, keep the file's order. */
export function orderOf({ graph, result, members }: Answer, sorting?: Sorting): Order {
  if (!sorting) return (a, b) => a - b;
  const { labels } = graph;
  const weightOf = weightsOf(graph, result.settings.weights);
  const by =
    (key: (vertex: number) => unknown): Order =>
    (a, b) =>
      Number(key(a)) - Number(key(b));
  const ascending: Order = {
    label: Array.isArray(labels)
      ? (a: number, b: number) => naturally(labels[a], labels[b])
      : by((vertex) => labels?.[vertex] ?? vertex),
    weight: by(weightOf),
    side: by((vertex) => !members[vertex]),
  }[sorting.column];
  return (a, b) => (sorting.descending ? ascending(b, a) : ascending(a, b)) || a - b;
}

/** The first `count` in order. Most of a long list needs one comparison, where sorting takes 20. */
export function firstOf(vertices: readonly number[], order: Order, count: number): number[] {
  let kept: number[] = [];
  let last: number | undefined;
  for (const vertex of vertices) {
    if (last !== undefined && order(vertex, last) > 0) continue;
    if (kept.push(vertex) < 4 * count) continue;
    kept = kept.sort(order).slice(0, count);
    last = kept.at(-1);
  }
  return kept.sort(order).slice(0, count);
}
