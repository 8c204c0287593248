import type { Settings } from "./solve.js";

export type DiagramKind = "exact" | "restricted" | "relaxed";

/**
 * What is explored is always for independent set, with no forced vertices and no cover pruning.
 * The strategy is `min` when it is absent or `auto`.
 */
export interface ExploreOptions extends Settings {
  readonly kind: DiagramKind;
  /** Leaves out nodes, arcs and candidates, so that larger graphs can be explored. */
  readonly widthsOnly?: boolean;
  /** One of `exploreSearch`'s, in place of the whole graph. Values include what it has taken. */
  readonly subproblem?: Part;
}

/** The sets made of all that is taken and some of the state. Both list vertex indices. */
export interface Part {
  readonly taken: readonly number[];
  readonly state: readonly number[];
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

export interface Candidate {
  readonly vertex: number;
  /** Lower is better, and NaN comes last. */
  readonly score: number;
  /** Where a formula gave the score, the value of each name that it uses. */
  readonly terms?: Readonly<Record<string, number>>;
}

/** Why a vertex was given the next layer. */
export interface Pick {
  readonly vertex: number;
  /** A sentence for people; it calls the vertex "it". */
  readonly reason: string;
  /** The vertices it was chosen from, with the heuristic's score for each. */
  readonly candidates: readonly Candidate[];
}

export interface DiagramLayer {
  readonly width: number;
  /** Before nodes were dropped or merged. */
  readonly widthBeforeLimit: number;
  readonly nodes: readonly DiagramNode[];
  /** The nodes that a restricted diagram had no room for, if any. No arc leaves them. */
  readonly dropped?: readonly DiagramNode[];
  /** The vertex decided on the arcs that leave this layer; absent on the last. */
  readonly pick?: Pick;
}

/** The diagram that the engine compiles for a whole graph, or for a subproblem. */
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

/**
 * Why a subproblem needs no more work: its restricted or relaxed diagram was exact; the best
 * solution is as good as its relaxed diagram's bound, or as the bound that it waited with; or its
 * children stand for it.
 */
export type Closure =
  "exact-restricted" | "exact-relaxed" | "relaxed-bound" | "inherited-bound" | "branching";

export interface Subproblem extends Part {
  /** The weight of what is taken. */
  readonly value: string;
  /** The bound that it has from its parent. */
  readonly bound: string;
  /** Of two open subproblems, the one with the lower rank is solved first. */
  readonly rank: number;
  /** How many steps had been taken when it was opened. The last of them solved its parent. */
  readonly opened: number;
  /** How many when it was closed. Both are absent if the trace ends first. */
  readonly closed?: number;
  readonly closedBy?: Closure;
}

/** The solving of one subproblem. */
export interface SearchStep {
  /** An index into the subproblems. */
  readonly subproblem: number;
  /** The value of its restricted diagram, and of its relaxed one if that was compiled. */
  readonly lower: string;
  readonly upper?: string;
  /** The best solution and the bound of the whole search, after this step. */
  readonly best: string;
  readonly solution: readonly number[];
  readonly bound: string;
}

/** The branch and bound that `solve` runs with the same settings. */
export interface SearchTrace {
  /** In the order that they were opened, the whole graph first. */
  readonly subproblems: readonly Subproblem[];
  readonly steps: readonly SearchStep[];
  /** Otherwise the search is too long to keep, and this is its beginning. */
  readonly finished: boolean;
}

/** What is wrong with a formula, and where. */
export interface ScoreFault {
  readonly message: string;
  /** `formula.slice(start, end)` is to blame. It is empty where the formula ends too soon. */
  readonly start: number;
  readonly end: number;
  /** Two lines for a font of fixed width: the formula, and marks under that place. */
  readonly pointer: string;
}
