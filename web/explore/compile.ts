import { type Diagram, explore, type Graph, type Settings, type Strategy } from "mwis-dd";
import { formatCount } from "../controls/format.js";
import { labelOf } from "../graphs/measures.js";
import type { Choices } from "./choices.js";

export const MOST_DRAWN_VERTICES = 64;
export const MOST_DRAWN_WIDTH = 25;
/** A diagram is compiled in one go, so it has to be quick. */
const MOST_VERTICES = 2000;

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

export async function compileSides(
  graph: Graph,
  shared: Settings,
  { kind, width, left, right }: Choices,
): Promise<Side[]> {
  if (graph.vertices > MOST_VERTICES) {
    throw new Error(`Explore takes graphs of up to ${formatCount(MOST_VERTICES)} vertices.`);
  }
  const compile = async (strategy: Strategy): Promise<Side> => {
    const options = { ...shared, kind, width, strategy };
    const outline = await explore(graph, { ...options, widthsOnly: true });
    const drawn = graph.vertices <= MOST_DRAWN_VERTICES && widest(outline) <= MOST_DRAWN_WIDTH;
    return { graph, strategy, drawn, diagram: drawn ? await explore(graph, options) : outline };
  };
  return Promise.all([left, right].map(compile));
}
