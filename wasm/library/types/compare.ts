import type { Graph } from "./graph.js";
import type { Result, Settings, Strategy } from "./solve.js";

/** A strategy with its own width and variations. */
export interface Configuration extends Settings {
  /** The strategy's name when absent. */
  readonly name?: string;
}

/** One graph under one configuration, by their positions in the arguments of `compare`. */
export interface Cell {
  readonly graph: number;
  readonly configuration: number;
}

/** The timing that is about to start. */
export interface CurrentRun {
  readonly file: string;
  readonly configuration: string;
  /** For the whole comparison, at the pace of like graphs; absent before the first timing. */
  readonly secondsLeft?: number;
  /** Graphs are to come that look harder than any so far, so the estimate is likely too low. */
  readonly harderAhead: boolean;
}

/** Its own settings apply to every configuration that does not override them. */
export interface CompareOptions extends Settings {
  /** `"paper"` stands for the paper's seven strategies. */
  readonly strategies: "paper" | readonly (Strategy | Configuration)[];
  readonly repeat?: number;
  /** Leaves cells out, to resume or to shard. */
  readonly skip?: (cell: Cell) => boolean;
  /** Aborting resolves with the results that are complete. */
  readonly signal?: AbortSignal;
  readonly onResult?: (result: Result, cell: Cell) => void;
  readonly onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
  readonly onRun?: (run: CurrentRun) => void;
  /** Gets each graph that cannot be solved, and the others go on. Without it, `compare` rejects. */
  readonly onRefused?: (error: unknown, graph: Graph) => void;
}

export type Measure = "time" | "subproblems" | "nodes";

/** The geometric mean of paired ratios. */
export interface Ratio {
  readonly estimate: number;
  /** At 95% confidence; absent where the pairs are too few. */
  readonly interval?: readonly [low: number, high: number];
}

/** How one configuration did in a group of graphs. */
export interface Standing {
  readonly configuration: string;
  /** How many runs it has in the group, and how many of them a limit stopped. */
  readonly runs: number;
  readonly stopped: number;
  /** Its runs on the graphs that count. */
  readonly counted: readonly Result[];
  readonly mean?: number;
  /** To the baseline, which has none. */
  readonly ratio?: Ratio;
}

export interface Conclusion {
  readonly group: string;
  readonly measure: Measure;
  /** How many graphs have a run. */
  readonly graphs: number;
  /** How many count: every configuration has run them, and each that proved any proved them. */
  readonly counted: number;
  /** The first is the baseline. */
  readonly standings: readonly Standing[];
  /** The configurations that may be the best, by rising mean; none where nothing counts. */
  readonly contenders: readonly string[];
  /** The contender, if there is only one. */
  readonly winner?: string;
}

export interface ConclusionOptions {
  /** `time` when absent. */
  readonly measure?: Measure;
  /** All results are one group when absent. */
  readonly groupOf?: (result: Result) => string;
  /** Those that were to run, the baseline first. When absent, those that the results name. */
  readonly configurations?: readonly string[];
}
