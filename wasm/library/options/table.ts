import type { ReadOptions } from "../types/graph.js";
import type { PaperStrategy, Settings } from "../types/solve.js";
import choices from "./choices.js";
import { diagramOptions } from "./diagram.js";
import { readOptions } from "./reading.js";
import { choice, group, integer, type OptionInfo } from "./rows.js";

export type { OptionInfo };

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

export const mostSolutions = 10_000;

/** The command line, validation, the page's forms and the docs all draw on this table. */
export const optionTable: Readonly<Record<OptionName, OptionInfo>> = {
  ...group("problem", {
    problem: [
      "Problem",
      choice(...choices.problem),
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
    solutions: [
      "Solutions",
      integer(1, mostSolutions),
      "List this many of the best maximal sets, or minimal covers",
    ],
    within: [
      "Within",
      { kind: "number", min: 0, exact: true },
      "List only the solutions within this weight of the optimum; 0 lists the optima",
    ],
    seed: ["Seed", integer(0, Number.MAX_SAFE_INTEGER, 1), "Seeds the local search"],
    without: [
      "Without",
      { kind: "list", values: choices.without },
      "Techniques to switch off, to measure their worth",
    ],
  }),
  ...diagramOptions,
  ...group("limits", {
    timeLimit: [
      "Time limit",
      { kind: "number", min: 0 },
      "Seconds for each solve; no limit unless given",
    ],
    gap: [
      "Gap",
      { kind: "number", min: 0, max: 1 },
      "Stop once value and bound differ by at most this share of the larger",
    ],
    target: ["Target", { kind: "number", exact: true }, "Stop once the value is as good as this"],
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
  ...readOptions,
  ...group("compare", {
    repeat: ["Repeats", integer(1, 10_000, 1), "Timings of each run; the median is kept"],
  }),
};
