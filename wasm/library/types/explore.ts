import type { Settings } from "./solve.js";

export type DiagramKind = "exact" | "restricted" | "relaxed";

/**
 * The diagram is always for independent set, with no forced vertices and no cover pruning. The
 * strategy is `min` when it is absent or `auto`.
 */
export interface ExploreOptions extends Settings {
  readonly kind: DiagramKind;
  /** Leaves out nodes, arcs and candidates, so that larger graphs can be explored. */
  readonly widthsOnly?: boolean;
}

export interface DiagramArc {
  /** An index into the nodes of the layer above. */
  readonly from: number;
  readonly take: boolean;
  readonly onLongestPath: boolean;
}

export interface DiagramNode {
  /** The indices of the vertices still available. */
  readonly state: readonly number[];
  readonly value: string;
  /** How many nodes were merged into this one; 0 for an ordinary node. */
  readonly mergedFrom: number;
  /** No path to it passes a merged node. */
  readonly exact: boolean;
  readonly inCutset: boolean;
  readonly onLongestPath: boolean;
  readonly arcs: readonly DiagramArc[];
}

/** Why a vertex was given the next layer. */
export interface Pick {
  readonly vertex: number;
  /** A sentence for people; it calls the vertex "it". */
  readonly reason: string;
  /** The vertices it was chosen from, with the heuristic's score for each. */
  readonly candidates: readonly { readonly vertex: number; readonly score: number }[];
}

export interface DiagramLayer {
  readonly width: number;
  /** Before nodes were dropped or merged. */
  readonly widthBeforeLimit: number;
  readonly nodes: readonly DiagramNode[];
  /** The vertex decided on the arcs that leave this layer; absent on the last. */
  readonly pick?: Pick;
}

/** The diagram that the engine compiles for a whole graph. */
export interface Diagram {
  readonly kind: DiagramKind;
  readonly layers: readonly DiagramLayer[];
  /** The length of the longest path. */
  readonly value: string;
  /** No node was dropped or merged. */
  readonly exact: boolean;
  /** Vertex indices, in the order that the strategy visits them; empty without clustering. */
  readonly clusters: readonly (readonly number[])[];
  /** By index, as the diagram saw them. A vertex that cannot help has no layer and degree 0. */
  readonly vertices: readonly { readonly degree: number; readonly weight: string }[];
}
