import { type Graph, type Input, type ReadOptions, readGraph } from "mwis-dd";

/** "a b:2.5 c* | a-b": labels, with weights other than 1 and a star for a loop; then the edges. */
export function describeGraph({ labels = [], weights, loops, edges }: Graph): string {
  const vertices = [...labels].map((label, vertex) => {
    const weight = String(weights?.[vertex] ?? 1);
    return `${label}${weight === "1" ? "" : `:${weight}`}${loops?.includes(vertex) ? "*" : ""}`;
  });
  const pairs = (edges as [number, number][]).map(([from, to]) => `${labels[from]}-${labels[to]}`);
  return [...vertices, "|", ...pairs].join(" ");
}

/** The graph, then each warning after an exclamation mark. */
export async function read(input: Input, options?: ReadOptions): Promise<string> {
  const graph = await readGraph(input, options);
  return [describeGraph(graph), ...(graph.source?.warnings ?? [])].join(" ! ");
}
