import type { Graph } from "../types/graph.js";

/** What solutions call this vertex. */
export function labelOf(graph: Graph, vertex: number): string {
  return String(graph.labels?.[vertex] ?? vertex);
}
