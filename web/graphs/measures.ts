import type { Graph, WeightRule, WeightValue } from "mwis-dd";

export function edgeCount({ edges }: Graph): number {
  return edges instanceof Uint32Array ? edges.length / 2 : edges.length;
}

export function forEachEdge({ edges }: Graph, visit: (from: number, to: number) => void): void {
  if (!(edges instanceof Uint32Array)) for (const [from, to] of edges) visit(from, to);
  else for (let end = 0; end < edges.length; end += 2) visit(edges[end] ?? 0, edges[end + 1] ?? 0);
}

export function edgePairs(graph: Graph): readonly (readonly [number, number])[] {
  const pairs: [number, number][] = [];
  forEachEdge(graph, (from, to) => pairs.push([from, to]));
  return pairs;
}

export function density(graph: Graph): number {
  const pairs = (graph.vertices * (graph.vertices - 1)) / 2;
  return pairs > 0 ? edgeCount(graph) / pairs : 0;
}

export function labelOf(graph: Graph, vertex: number): string {
  return String(graph.labels?.[vertex] ?? vertex);
}

/** Each vertex's weight under a rule, as the engine gives it. */
export function weightsOf(
  graph: Graph,
  rule: WeightRule = "file",
): (vertex: number) => WeightValue {
  if (rule === "file") return (vertex) => graph.weights?.[vertex] ?? 1;
  if (rule === "unit") return () => 1;
  const modulus = rule === "mod100" ? 100 : 200;
  const { labels = [] } = graph;
  const integers = labels instanceof Uint32Array || labels.every((label) => /^\d+$/.test(label));
  if (!graph.labels || !integers) return (vertex) => ((vertex + 1) % modulus) + 1;
  const fromZero = Number(labels.some((label) => Number(label) === 0));
  return (vertex) => ((Number(labelOf(graph, vertex).slice(-3)) + fromZero) % modulus) + 1;
}
