import { formats } from "../read/formats.js";
import { limits } from "../read/limits.js";
import type { ReadOptions } from "../types/graph.js";
import type { PaperStrategy, Settings } from "../types/solve.js";

export const paperStrategies: readonly PaperStrategy[] = [
  "min",
  "cbc-fixed",
  "cbc-adaptive",
  "pas-fixed",
  "pas-adaptive",
  "pas-vo-fixed",
  "pas-vo-adaptive",
];

export type OptionName = keyof Settings | Exclude<keyof ReadOptions, "packed"> | "repeat";

export interface OptionInfo {
  readonly flag: string;
  /** For a form. */
  readonly label: string;
  readonly kind: "choice" | "integer" | "number" | "switch" | "list" | "text";
  /** What a choice, or each item of a list, may be. */
  readonly values?: readonly string[];
  /** Absent where the help says what happens without the option. */
  readonly default?: string | number | boolean | readonly string[];
  readonly min?: number;
  readonly max?: number;
  readonly help: string;
  readonly group: "problem" | "diagram" | "limits" | "read" | "compare";
}

type Entry = Omit<OptionInfo, "flag" | "label" | "help" | "group">;
type Row = readonly [label: string, entry: Entry, help: string];

const choice = (...values: string[]): Entry => ({ kind: "choice", values, default: values[0] });
const integer = (min: number, max: number, usual?: number): Entry => ({
  kind: "integer",
  min,
  max,
  default: usual,
});

const features = ["degree", "weight", "neighbourhood-weight", "core-number"];

/** As in engine/technique.hpp. */
const techniques = [
  "reductions",
  "critical-set",
  "local-search",
  "depth-first",
  "unit-propagation",
  "given-order",
  "frontier-diagram",
  "branch-and-reduce",
  "clique-program",
  "node-cover",
  "frontier-cutset",
  "adaptive-width",
];

function group<Name extends OptionName>(
  name: OptionInfo["group"],
  rows: Record<Name, Row>,
): Record<Name, OptionInfo> {
  const entries = Object.entries<Row>(rows).map(([key, [label, entry, help]]) => {
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return [key, { flag, label, ...entry, help, group: name }];
  });
  return Object.fromEntries(entries);
}

/**
 * The command line, validation, the page's forms and the docs all draw on this table.
 * Values are in the order of their enumerations in engine/options.hpp.
 */
export const optionTable: Readonly<Record<OptionName, OptionInfo>> = {
  ...group("problem", {
    problem: [
      "Problem",
      choice("independent-set", "clique", "vertex-cover"),
      "The heaviest independent set, the heaviest clique or the lightest vertex cover",
    ],
    strategy: [
      "Strategy",
      { kind: "text", default: "auto" },
      "The fastest method for the graph (auto), or a diagram's variable ordering",
    ],
    weights: [
      "Weights",
      choice("file", "unit", "mod100", "mod200"),
      "The file's weights (1 where it has none), all 1, or (i mod K) + 1",
    ],
    loops: [
      "Self-loops",
      { kind: "choice", values: ["ignore", "exclude"] },
      "Ignore self-loops, or keep their vertices out of an independent set and in a cover; a vertex cover excludes unless told",
    ],
    include: ["Include", { kind: "list" }, "Labels forced into the solution"],
    exclude: ["Exclude", { kind: "list" }, "Labels forced out of the solution"],
    seed: ["Seed", integer(0, Number.MAX_SAFE_INTEGER, 1), "Seeds the local search"],
    without: [
      "Without",
      { kind: "list", values: techniques },
      "Techniques to switch off, to measure their worth",
    ],
  }),
  ...group("diagram", {
    width: ["Width", integer(1, 1_000_000, 100), "The most nodes in a diagram's layer"],
    clusterOrder: [
      "Cluster order",
      choice("descending", "ascending"),
      "Visit the heaviest or the lightest cluster first",
    ],
    heuristic: [
      "Heuristic",
      choice("min", "cds"),
      "Pick the vertex in the fewest states, or the one of least degree summed over them",
    ],
    merge: [
      "Merge",
      choice("sort-obj", "border-tie"),
      "Merge the worst nodes into one, or those tied at the width limit into one more",
    ],
    clustering: [
      "Clustering",
      choice("kmeans", "similarity"),
      "Cluster vertices by their features, or by the overlap of their neighbourhoods",
    ],
    features: [
      "Features",
      { kind: "list", values: features, default: ["degree", "weight"], min: 1 },
      "What k-means clusters on",
    ],
    scaleFeatures: [
      "Scale features",
      { kind: "switch", default: false },
      "Give each feature the same spread before k-means",
    ],
    clusters: [
      "Clusters",
      integer(1, 1_000_000),
      "A number of clusters in place of the strategy's own",
    ],
    pruning: [
      "Pruning",
      choice("none", "cover"),
      "The paper's algorithm, or clique-cover bounds too; auto chooses its own",
    ],
    order: [
      "Vertex order",
      { kind: "list" },
      "Labels in the order of their layers, for the fixed-order strategy",
    ],
  }),
  ...group("limits", {
    timeLimit: [
      "Time limit",
      { kind: "number", min: 0 },
      "Seconds for each solve; no limit unless given",
    ],
    memoryLimit: [
      "Memory limit",
      integer(1, 1_000_000, 1024),
      "Megabytes for each solve's search, shared among its threads",
    ],
    threads: [
      "Threads",
      integer(1, 256),
      "Threads for one solve; unless given, up to 8 cores for auto in solve, and otherwise 1",
    ],
  }),
  ...group("read", {
    format: [
      "Format",
      { kind: "choice", values: Object.keys(formats) },
      "Detected from the content unless given",
    ],
    weightsFile: [
      "Weights file",
      { kind: "text" },
      "One weight a line, label and weight pairs, or a node table",
    ],
    weightColumn: [
      "Weight column",
      { kind: "text" },
      "The column or attribute that holds the weights",
    ],
    round: [
      "Round weights",
      integer(0, 38),
      "Round weights to this many decimals; they are exact unless given",
    ],
    vertices: [
      "Vertices",
      integer(0, limits.vertices),
      "The number of vertices, to fill the gaps in an edge list's ids",
    ],
  }),
  ...group("compare", {
    repeat: ["Repeats", integer(1, 10_000, 1), "Timings of each run; the median is kept"],
  }),
};
