import type { WeightRule } from "./graph.js";

export type Problem = "independent-set" | "clique" | "vertex-cover";

export type PaperStrategy =
  | "min"
  | "cbc-fixed"
  | "cbc-adaptive"
  | "pas-fixed"
  | "pas-adaptive"
  | "pas-vo-fixed"
  | "pas-vo-adaptive";

/** Open-ended, because an ordering registered in the engine needs no change here. */
export type Strategy = "auto" | PaperStrategy | "weighted-min" | "fixed-order" | (string & {});

export interface StrategyInfo {
  readonly name: Strategy;
  readonly description: string;
}

export type Feature = "degree" | "weight" | "neighbourhood-weight" | "core-number";

/** Plain data, so that it can be stored, linked to and sent to a worker. */
export interface Settings {
  readonly problem?: Problem;
  readonly strategy?: Strategy;
  readonly width?: number;
  readonly clusterOrder?: "descending" | "ascending";
  readonly heuristic?: "min" | "cds";
  /** A formula, such as `states / weight`, that replaces the heuristic. */
  readonly score?: string;
  readonly merge?: "sort-obj" | "border-tie";
  readonly clustering?: "kmeans" | "similarity";
  readonly features?: readonly Feature[];
  readonly scaleFeatures?: boolean;
  readonly clusters?: number;
  readonly pruning?: "none" | "cover";
  /** Labels, for the `fixed-order` strategy. Those left out follow in the graph's order. */
  readonly order?: readonly string[];
  /** Techniques to switch off. */
  readonly without?: readonly string[];
  readonly weights?: WeightRule;
  readonly loops?: "ignore" | "exclude";
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** Lists this many of the best maximal sets, or minimal covers, in `Result.solutions`. */
  readonly solutions?: number;
  /** Lists only the solutions within this weight of the optimum. A string is an exact decimal. */
  readonly within?: number | string;
  /** Stops once the gap, as a share of the larger of value and bound, is at most this. */
  readonly gap?: number;
  /** Stops once the value is as good as this. A string is an exact decimal. */
  readonly target?: number | string;
  /** Seconds. */
  readonly timeLimit?: number;
  /** Megabytes. */
  readonly memoryLimit?: number;
  readonly threads?: number;
  readonly seed?: number;
}

export interface Progress {
  readonly value: string;
  readonly bound: string;
  readonly seconds: number;
}

export interface SolveOptions extends Settings {
  /** Aborting resolves with the best result so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Called as often as `onProgress`. `best()` builds the result so far, as stopped by an abort. */
  readonly onSnapshot?: (best: () => Result) => void;
}

export interface Stats {
  readonly subproblems: number;
  readonly nodes: number;
  readonly rootBound: string;
  readonly orderingSeconds: number;
  readonly clusteringSeconds: number;
  /** Seconds for each technique that `auto` used. */
  readonly techniques: Readonly<Record<string, number>>;
  /** How many threads took part. */
  readonly threads: number;
}

export interface ListedSolution {
  readonly value: string;
  readonly solution: readonly string[];
}

export interface Result {
  /** The version of this record's format. */
  readonly version: 1;
  readonly file: string;
  readonly problem: Problem;
  readonly strategy: Strategy;
  readonly vertices: number;
  readonly edges: number;
  readonly status: "optimal" | "stopped";
  readonly stoppedBy?: "time-limit" | "memory-limit" | "abort" | "lost-worker" | "gap" | "target";
  /** Exact decimals that enclose the optimum. For a vertex cover, `bound` is the lower one. */
  readonly value: string;
  readonly bound: string;
  readonly solution: readonly string[];
  /**
   * With `solutions` or `within`: best first, starting with `solution`. `optimal` then also means
   * that none left out is better than one listed, so a stopped result may have `value` = `bound`.
   */
  readonly solutions?: readonly ListedSolution[];
  readonly seconds: number;
  readonly stats: Stats;
  readonly warnings: readonly string[];
  /** The settings that were given. */
  readonly settings: Settings;
  /** From `compare`: the configuration's name, and the timings whose median is `seconds`. */
  readonly configuration?: string;
  readonly samples?: readonly number[];
  /** From `mwis compare`: the whole experiment, so that a report can tell what is missing. */
  readonly grid?: {
    readonly graph: number;
    readonly graphs: number;
    readonly configurations: readonly string[];
  };
}
