import type { Graph } from "mwis-dd";

export function edgeCount({ edges }: Graph): number {
  return edges instanceof Uint32Array ? edges.length / 2 : edges.length;
}

export function edgePairs({ edges }: Graph): readonly (readonly [number, number])[] {
  if (!(edges instanceof Uint32Array)) return edges;
  return Array.from({ length: edges.length / 2 }, (_, edge) => [
    edges[2 * edge] ?? 0,
    edges[2 * edge + 1] ?? 0,
  ]);
}

export function density(graph: Graph): number {
  const pairs = (graph.vertices * (graph.vertices - 1)) / 2;
  return pairs > 0 ? edgeCount(graph) / pairs : 0;
}

export function labelOf(graph: Graph, vertex: number): string {
  return String(graph.labels?.[vertex] ?? vertex);
}
