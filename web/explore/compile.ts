import { type Signal, signal } from "@preact/signals";
import {
  type Diagram,
  type DiagramKind,
  type DiagramLayer,
  type DiagramNode,
  explore,
  exploreSearch,
  type Graph,
  type SearchTrace,
  type Settings,
} from "mwis-dd";
import { spareColour, strategyColour } from "../colours.js";
import { hasEffect } from "../controls/relevance.js";
import { labelOf } from "../graphs/measures.js";
import type { Choices } from "./choices.js";

export const MOST_DRAWN_VERTICES = 64;
export const MOST_DRAWN_WIDTH = 25;
const MOST_LISTED_VERTICES = 100;
const MOST_LISTED_NODES = 10_000;

/** One ordering's branch and bound. */
export interface Search {
  readonly graph: Graph;
  readonly name: string;
  readonly colour: string;
  readonly settings: Settings;
  readonly trace: SearchTrace;
  /** The subproblem whose diagrams are open. */
  readonly selected: Signal<number>;
}

/** A search with the diagram of one of its subproblems. */
export interface Side extends Search {
  /** A large one has only the widths of its layers. */
  readonly diagram: Diagram;
  readonly drawn: boolean;
  /** What the subproblem has taken. */
  readonly taken: readonly number[];
}

export function stateText(graph: Graph, state: readonly number[], separator = ", "): string {
  return state.map((vertex) => labelOf(graph, vertex)).join(separator) || "∅";
}

export function withDropped({ nodes, dropped = [] }: DiagramLayer): readonly DiagramNode[] {
  return [...nodes, ...dropped];
}

export const widest = ({ layers }: Diagram): number =>
  Math.max(...layers.map(({ width }) => width));

export const nodeCount = ({ layers }: Diagram): number =>
  layers.reduce((sum, { width }) => sum + width, 0);

/** Puts each layer's best node first, so that the ones at risk are on the right. */
function sortedByValue(diagram: Diagram): Diagram {
  const sorted = (nodes: readonly DiagramNode[] = []) =>
    nodes.toSorted((a, b) => Number(b.value) - Number(a.value));
  let positionsAbove: number[] = [];
  const relinked = (node: DiagramNode): DiagramNode => ({
    ...node,
    arcs: node.arcs.map((arc) => ({ ...arc, from: positionsAbove[arc.from] ?? 0 })),
  });
  const layers = diagram.layers.map((layer) => {
    const kept = sorted(layer.nodes);
    const own = {
      ...layer,
      nodes: kept.map(relinked),
      dropped: sorted(layer.dropped).map(relinked),
    };
    positionsAbove = layer.nodes.map((node) => kept.indexOf(node));
    return own;
  });
  return { ...diagram, layers };
}

export function traceSearches(graph: Graph, shared: Settings, chosen: Choices): Promise<Search[]> {
  const searches = chosen.orderings.map(async ({ strategy, score = shared.score }, side) => {
    const settings = { ...shared, width: chosen.width, strategy, score };
    const scored = score && hasEffect("score", settings);
    return {
      graph,
      name: scored ? `${strategy} by ${score}` : strategy,
      colour: scored ? spareColour(side + 1) : strategyColour(strategy),
      settings,
      trace: await exploreSearch(graph, settings),
      selected: signal(0),
    };
  });
  return Promise.all(searches);
}

export async function compileSide(search: Search, kind: DiagramKind): Promise<Side> {
  const subproblem = search.trace.subproblems[search.selected.value];
  const options = { ...search.settings, kind, subproblem };
  const outline = await explore(search.graph, { ...options, widthsOnly: true });
  const vertices = outline.layers.length - 1;
  const listed = vertices <= MOST_LISTED_VERTICES && nodeCount(outline) <= MOST_LISTED_NODES;
  return {
    ...search,
    diagram: listed ? sortedByValue(await explore(search.graph, options)) : outline,
    drawn: vertices <= MOST_DRAWN_VERTICES && widest(outline) <= MOST_DRAWN_WIDTH,
    taken: subproblem?.taken ?? [],
  };
}
