import { type PaperStrategy, paperStrategies, type Settings } from "mwis-dd";
import type { Plan } from "./comparison.js";
import { departuresOf, named } from "./configuration.js";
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
const PAPER_SECONDS: Readonly<Record<string, Record<PaperStrategy, number>>> = paperSeconds;

/** The place of some settings in the paper's table; -1 unless they are one of its strategies. */
export function paperColumn(settings: Settings): number {
  if (departuresOf(settings).length > 0) return -1;
  return (PAPER_COLUMNS as readonly unknown[]).indexOf(settings.strategy);
}

/** The paper's time for a strategy, over its time for the baseline. */
export function paperRatio(density: number, settings: Settings): number | undefined {
  const row = PAPER_SECONDS[density];
  const strategy = PAPER_COLUMNS[paperColumn(settings)];
  return row && strategy && row[strategy] / row.min;
}

export const GRAPHS_PER_DENSITY = { quick: 2, full: 20 } as const;
export type Extent = keyof typeof GRAPHS_PER_DENSITY;

/** Graphs drawn as the authors drew theirs. The dense ones, which are quick, come first. */
export function paperPlan(extent: Extent): Plan {
  const densities = Object.keys(PAPER_SECONDS).map(Number).reverse();
  const graphs = densities.flatMap((density, row) =>
    Array.from({ length: GRAPHS_PER_DENSITY[extent] }, (_, index) => {
      // One seed at two densities would give one graph inside the other.
      const seed = 100 * row + index + 1;
      const generated = { vertices: 100, density, seed, model: "paper" } as const;
      return { name: `density-${density}/seed-${seed}`, generated };
    }),
  );
  const configurations = named(paperStrategies.map((strategy) => ({ strategy })));
  return { graphs, configurations, settings: { weights: "mod100" } };
}
