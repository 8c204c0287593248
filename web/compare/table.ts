import { configurationOf, folderOf, type Result, summarise } from "mwis-dd";
import { ratioTo } from "../charts/measures.js";
import { groupBy, nominalDensity, type Series } from "../charts/series.js";
import { baselineOf, naturally } from "./analysis.js";
import { PAPER_COLUMNS, paperColumn, paperRatio } from "./paper.js";

// The table of means, for the page and for LaTeX alike.

export const MEASURES = {
  time: { mean: "meanSeconds", of: (run: Result) => run.seconds },
  subproblems: { mean: "meanSubproblems", of: (run: Result) => run.stats.subproblems },
  nodes: { mean: "meanNodes", of: (run: Result) => run.stats.nodes },
} as const;

export interface TableChoice {
  readonly measure: keyof typeof MEASURES;
  readonly rows: "folder" | "graph";
}

export interface TableCell {
  /** Over the proved runs only. */
  readonly mean?: number;
  readonly stopped: number;
  readonly ratio?: number;
  readonly paperRatio?: number;
  readonly best: boolean;
}

export interface TableRow {
  readonly label: string;
  readonly graphs: number;
  readonly cells: readonly TableCell[];
}

export interface Table extends Omit<TableChoice, "rows"> {
  readonly heading: "Density" | "Folder" | "Graph";
  /** The columns are those of the paper's Table 1, in its order. */
  readonly asInPaper: boolean;
  readonly columns: readonly Series[];
  readonly baseline?: Series;
  readonly rows: readonly TableRow[];
}

/** Leaves out the folders that all the paths share. */
export function shortPaths(paths: readonly string[]): string[] {
  let shared = paths[0]?.replace(/[^/]*$/, "") ?? "";
  while (!paths.every((path) => path.startsWith(shared))) shared = shared.replace(/[^/]*\/$/, "");
  return paths.map((path) => path.slice(shared.length));
}

/** The density of the paper's row for these graphs. Edge lists may hide an isolated vertex. */
function paperDensity(runs: readonly [Result, ...Result[]]): number | undefined {
  const alike = runs.every((run) => run.problem === "independent-set" && run.vertices <= 100);
  return alike && runs[0].vertices >= 95 ? nominalDensity(runs[0]) : undefined;
}

function cellsOf(
  runs: readonly [Result, ...Result[]],
  { columns, baseline, measure }: Pick<Table, "columns" | "baseline" | "measure">,
): TableCell[] {
  const { mean, of } = MEASURES[measure];
  const runsOf = groupBy(runs, configurationOf);
  const reference = (baseline && runsOf.get(baseline.name)) ?? [];
  const likePaper = measure === "time" && baseline && paperColumn(baseline.settings) === 0;
  const density = likePaper ? paperDensity(runs) : undefined;
  const graphs = new Set(runs.map((run) => run.file)).size;
  const cells = columns.map((column) => {
    const own = runsOf.get(column.name) ?? [];
    const [summary] = summarise(own);
    const rival = column !== baseline;
    return {
      mean: summary?.solved?.[mean],
      stopped: summary?.stopped ?? 0,
      ratio: rival ? ratioTo(reference, own, of) : undefined,
      paperRatio: rival && density ? paperRatio(density, column.settings) : undefined,
      // A mean over fewer graphs cannot be held against the others.
      contends: own.length === graphs && summary?.stopped === 0 && columns.length > 1,
    };
  });
  const least = Math.min(...cells.flatMap((cell) => (cell.contends ? (cell.mean ?? []) : [])));
  return cells.map(({ contends, ...cell }) => ({ ...cell, best: contends && cell.mean === least }));
}

export function tableOf(all: readonly Series[], { measure, rows }: TableChoice): Table {
  const inPaperOrder = PAPER_COLUMNS.flatMap(
    (_, place) => all.find(({ settings }) => paperColumn(settings) === place) ?? [],
  );
  const asInPaper =
    inPaperOrder.length === PAPER_COLUMNS.length && all.length === inPaperOrder.length;
  const frame = {
    measure,
    asInPaper,
    columns: asInPaper ? inPaperOrder : all,
    baseline: baselineOf(all),
  };
  const runs = all.flatMap((series) => series.runs);
  const groups = [...groupBy(runs, rows === "folder" ? folderOf : (run) => run.file)].sort(
    ([a], [b]) => naturally(a, b),
  );
  const densities = new Set(groups.flatMap(([, [run]]) => nominalDensity(run) ?? []));
  const byDensity = rows === "folder" && densities.size === groups.length;
  const labels = byDensity ? [...densities].map(String) : shortPaths(groups.map(([key]) => key));
  return {
    ...frame,
    heading: rows === "graph" ? "Graph" : byDensity ? "Density" : "Folder",
    rows: groups.map(([, members], index) => ({
      label: labels[index] || "No folder",
      graphs: new Set(members.map((run) => run.file)).size,
      cells: cellsOf(members, frame),
    })),
  };
}

/** "fixed" or "adaptive" under a family's heading in the paper's layout. */
export function columnLabel({ asInPaper }: Table, { name, settings }: Series): string {
  return asInPaper ? (settings.strategy?.split("-").at(-1) ?? name) : name;
}

export function hasCell(table: Table, wanted: (cell: TableCell) => unknown): boolean {
  return table.rows.some((row) => row.cells.some(wanted));
}
