import type { PaperStrategy, Settings } from "mwis-dd";
import { departuresOf } from "./configuration.js";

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
export const PAPER_SECONDS = new Map([
  [0.9, [0.37, 0.26, 0.23, 0.34, 0.29, 0.31, 0.29]],
  [0.8, [0.57, 0.39, 0.35, 0.5, 0.47, 0.44, 0.46]],
  [0.7, [0.74, 0.52, 0.5, 0.66, 0.65, 0.63, 0.63]],
  [0.6, [1.23, 0.94, 0.86, 1.17, 1.12, 1.02, 1.1]],
  [0.5, [2.53, 1.64, 1.56, 2.29, 2.15, 2.14, 2.04]],
  [0.4, [5.2, 3.55, 3.5, 4.85, 5.17, 4.32, 4.59]],
  [0.3, [14.87, 13.29, 13.88, 13.88, 16.18, 12.61, 14]],
  [0.2, [49.16, 58.37, 59.01, 54.28, 66.87, 48.79, 55.69]],
  [0.1, [196.21, 573.58, 535.29, 237.61, 364.32, 203.8, 278.4]],
]);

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
