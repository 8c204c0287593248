import { type Diagram, explore, type Graph, type Settings, type Strategy } from "mwis-dd";
import { labelOf } from "../graphs/measures.js";
import type { Choices } from "./choices.js";

export const MOST_DRAWN_VERTICES = 64;
export const MOST_DRAWN_WIDTH = 25;

/** One strategy's diagram of a graph. */
export interface Side {
  readonly graph: Graph;
  readonly strategy: Strategy;
  readonly diagram: Diagram;
  /** Otherwise the diagram has only the widths of its layers. */
  readonly drawn: boolean;
}

export function stateText(graph: Graph, state: readonly number[], separator = ", "): string {
  return state.map((vertex) => labelOf(graph, vertex)).join(separator) || "∅";
}

export function widest({ layers }: Diagram): number {
  return Math.max(...layers.map(({ width }) => width));
}

/** Puts each layer's best node first, so that the ones at risk of a merge are on the right. */
function sortedByValue(diagram: Diagram): Diagram {
  let positionsAbove: number[] = [];
  const layers = diagram.layers.map((layer) => {
    const sorted = layer.nodes.toSorted((a, b) => Number(b.value) - Number(a.value));
    const nodes = sorted.map((node) => ({
      ...node,
      arcs: node.arcs.map((arc) => ({ ...arc, from: positionsAbove[arc.from] ?? 0 })),
    }));
    positionsAbove = layer.nodes.map((node) => sorted.indexOf(node));
    return { ...layer, nodes };
  });
  return { ...diagram, layers };
}

export async function compileSides(
  graph: Graph,
  shared: Settings,
  { kind, width, left, right }: Choices,
): Promise<Side[]> {
  const compile = async (strategy: Strategy): Promise<Side> => {
    const options = { ...shared, kind, width, strategy };
    const outline = await explore(graph, { ...options, widthsOnly: true });
    const drawn = graph.vertices <= MOST_DRAWN_VERTICES && widest(outline) <= MOST_DRAWN_WIDTH;
    const diagram = drawn ? sortedByValue(await explore(graph, options)) : outline;
    return { graph, strategy, drawn, diagram };
  };
  return Promise.all([left, right].map(compile));
}
