import type { PaperStrategy, Settings } from "mwis-dd";
import { departuresOf } from "./configuration.js";
import paperSeconds from "./paper-seconds.json";

/** The columns of Table 1 in Nafar, Römer and Xie (arXiv 2512.15198), in its order. */
export const PAPER_COLUMNS: readonly PaperStrategy[] = [
  "min",
  "cbc-fixed",
  "cbc-adaptive",
  "pas-vo-fixed",
  "pas-vo-adaptive",
  "pas-fixed",
  "pas-adaptive",
];

/** The headings above those columns, and what each stands for. */
export const PAPER_FAMILIES = [
  { name: "Baseline", span: 1, means: "MIN over all vertices, with no clustering" },
  { name: "CbC", span: 2, means: "Cluster-by-Cluster: uses up one cluster before the next" },
  { name: "PaS-VO", span: 2, means: "Pick-and-Sort, with the picks in order of their MIN count" },
  { name: "PaS", span: 2, means: "Pick-and-Sort: picks a vertex per cluster, heaviest first" },
] as const;

/** The table's mean seconds, by nominal density. */
export const PAPER_SECONDS = new Map(
  Object.entries(paperSeconds)
    .reverse()
    .map(([density, row]) => [Number(density), PAPER_COLUMNS.map((strategy) => row[strategy])]),
);

/** The place of some settings in the paper's table; -1 unless they are one of its strategies. */
export function paperColumn(settings: Settings): number {
  if (departuresOf(settings).length > 0) return -1;
  return (PAPER_COLUMNS as readonly unknown[]).indexOf(settings.strategy);
}

/** The paper's time for a clustering strategy, over its time for the baseline. */
export function paperRatio(density: number | undefined, settings: Settings): number | undefined {
  const [baseline, ...others] = PAPER_SECONDS.get(density ?? 0) ?? [];
  const seconds = others[paperColumn(settings) - 1];
  return baseline && seconds && seconds / baseline;
}
