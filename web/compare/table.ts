import {
  type Conclusion,
  drawConclusions,
  folderOf,
  type Measure,
  type Result,
  type Standing,
} from "mwis-dd";
import { nominalDensity, type Series } from "../charts/series.js";
import { type Analysis, byWidth } from "./analysis.js";
import { PAPER_COLUMNS, paperColumn, paperRatio } from "./paper.js";

// Lays the package's conclusions out as a table, for the page and for LaTeX alike.

export interface TableCell extends Partial<Standing> {
  readonly paperRatio?: number;
  readonly best: boolean;
}

export interface Table {
  readonly measure: Measure;
  readonly heading: "Density" | "Group" | "Graph" | "Width";
  /** The columns are those of the paper's Table 1, in its order. */
  readonly asInPaper: boolean;
  /** The first is the baseline. */
  readonly columns: readonly Series[];
  readonly rows: readonly { label: string; graphs: string; cells: readonly TableCell[] }[];
}

export const naturally = new Intl.Collator("en", { numeric: true }).compare;

/** Leaves out the folders that all the paths share. */
export function shortPaths(paths: readonly string[]): string[] {
  let shared = paths[0]?.replace(/[^/]*$/, "") ?? "";
  while (!paths.every((path) => path.startsWith(shared))) shared = shared.replace(/[^/]*\/$/, "");
  return paths.map((path) => path.slice(shared.length));
}

/** Edge lists may hide an isolated vertex. */
const isLikePaper = ({ problem, vertices }: Result): boolean =>
  problem === "independent-set" && vertices >= 95 && vertices <= 100;

export function tableOf(analysis: Analysis, measure: Measure, byGraph: boolean): Table {
  const { results, planned, sweep, all } = analysis;
  const place = ({ settings }: Series) => paperColumn(settings);
  const series = sweep ?? all;
  const onBaseline = !sweep && all[0] && place(all[0]) === 0;
  const sorted = all.toSorted((a, b) => place(a) - place(b));
  const asInPaper =
    Boolean(onBaseline) && sorted.map(place).join() === [...PAPER_COLUMNS.keys()].join();
  const columns = asInPaper ? sorted : series;

  const draw = (groupOf?: (run: Result) => string) =>
    drawConclusions(results, { measure, groupOf, configurations: planned });
  const oneGraph = results.every(({ file }) => file === results[0]?.file);
  const eachGraph = byGraph || (oneGraph && !results.some(nominalDensity));
  const groups = sweep ? byWidth(sweep, measure) : draw(eachGraph ? (run) => run.file : folderOf);
  groups.sort((a, b) => naturally(a.group, b.group));
  const densities = new Set(
    groups.flatMap(({ group }) => nominalDensity({ file: `${group}/` }) ?? []),
  );
  let heading: Table["heading"] = densities.size === groups.length ? "Density" : "Group";
  if (eachGraph) heading = "Graph";
  if (sweep) heading = "Width";
  const labels =
    heading === "Density"
      ? [...densities].map(String)
      : shortPaths(groups.map(({ group }) => group));

  const rowOf = ({ group, graphs, counted, standings, winner }: Conclusion, label?: string) => {
    const [run, ...others] = standings[0]?.counted ?? [];
    const alike =
      group && measure === "time" && onBaseline && run && [run, ...others].every(isLikePaper);
    const cells = columns.map(({ name, settings }) => ({
      ...standings.find(({ configuration }) => configuration === name),
      paperRatio: alike ? paperRatio(nominalDensity(run), settings) : undefined,
      best: name === winner,
    }));
    return {
      label: label || "No folder",
      graphs: counted < graphs ? `${counted} of ${graphs}` : `${graphs}`,
      cells,
    };
  };
  const rows = groups.map((group, index) => rowOf(group, labels[index]));
  const total = rows.length > 1 && !sweep ? draw().map((whole) => rowOf(whole, "All")) : [];
  return { measure, heading, asInPaper, columns, rows: [...rows, ...total] };
}

/** "fixed" or "adaptive" under a family's heading in the paper's layout. */
export function columnLabel({ asInPaper }: Table, { name, settings }: Series): string {
  return asInPaper ? (settings.strategy?.split("-").at(-1) ?? name) : name;
}

export function hasCell(table: Table, wanted: (cell: TableCell) => unknown): boolean {
  return table.rows.some((row) => row.cells.some(wanted));
}

export function notesOn(table: Table): string {
  const paper = hasCell(table, (cell) => cell.paperRatio);
  const [baseline] = table.columns;
  const notes = [
    "A row counts only graphs that every configuration proved.",
    hasCell(table, (cell) => cell.ratio) &&
      `Ratios to ${baseline?.name} are geometric means, paired by graph, with 95% intervals. A figure is bold only where it beats all others beyond noise.`,
    paper &&
      "In brackets are the ratios of means in Table 1 of Nafar, Römer and Xie (arXiv 2512.15198).",
    paper &&
      baseline?.settings.weights !== "mod100" &&
      "The paper used the weights mod100, which this run did not choose.",
    table.asInPaper && "Fixed means two clusters; adaptive, more for a larger subproblem.",
    hasCell(table, (cell) => cell.stopped) &&
      "† counts runs stopped by a limit; a configuration that proved none sits out.",
  ];
  return notes.filter(Boolean).join(" ");
}
