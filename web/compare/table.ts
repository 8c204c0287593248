import { drawConclusions, folderOf, type Measure, type Result, type Standing } from "mwis-dd";
import { nominalDensity, type Series } from "../charts/series.js";
import { naturally } from "../controls/format.js";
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

/** Leaves out the folders that all the paths share. */
export function shortPaths(paths: readonly string[]): string[] {
  let shared = paths[0]?.replace(/[^/]*$/, "") ?? "";
  while (!paths.every((path) => path.startsWith(shared))) shared = shared.replace(/[^/]*\/$/, "");
  return paths.map((path) => path.slice(shared.length));
}

/** Edge lists may hide an isolated vertex. */
const isLikePaper = ({ problem, vertices }: Result): boolean =>
  problem === "independent-set" && vertices >= 95 && vertices <= 100;

/** The rows' conclusions and labels. Several groups are followed by all of them together. */
function groupsOf({ results, planned, sweep }: Analysis, measure: Measure, byGraph: boolean) {
  const draw = (groupOf?: (run: Result) => string) =>
    drawConclusions(results, { measure, groupOf, configurations: planned });
  const alone = results.every((run) => run.file === results[0]?.file && !nominalDensity(run));
  let heading: Table["heading"] = sweep ? "Width" : byGraph || alone ? "Graph" : "Group";
  const groups = sweep
    ? byWidth(sweep, measure)
    : draw(heading === "Graph" ? (run) => run.file : folderOf);
  const names = groups.sort((a, b) => naturally(a.group, b.group)).map(({ group }) => group);
  const densities = new Set(names.flatMap((name) => nominalDensity({ file: `${name}/` }) ?? []));
  if (heading === "Group" && densities.size === names.length) heading = "Density";
  const labels = heading === "Density" ? [...densities].map(String) : shortPaths(names);
  if (groups.length > 1 && !sweep) groups.push(...draw());
  return { heading, groups, labels: [...labels, "All"] };
}

export function tableOf(analysis: Analysis, measure: Measure, byGraph: boolean): Table {
  const { sweep, all } = analysis;
  const place = ({ settings }: Series) => paperColumn(settings);
  const paperBaseline = !sweep && all.map(place)[0] === 0;
  const sorted = all.toSorted((a, b) => place(a) - place(b));
  const asInPaper = paperBaseline && `${sorted.map(place)}` === `${[...PAPER_COLUMNS.keys()]}`;
  const columns = asInPaper ? sorted : (sweep ?? all);
  const { heading, groups, labels } = groupsOf(analysis, measure, byGraph);
  const rows = groups.map(({ group, graphs, counted, standings, winner }, index) => {
    const runs = standings[0]?.counted ?? [];
    const likePaper = group && measure === "time" && paperBaseline && runs.every(isLikePaper);
    const density = likePaper && runs[0] ? nominalDensity(runs[0]) : undefined;
    return {
      label: labels[index] || "No folder",
      graphs: counted < graphs ? `${counted} of ${graphs}` : `${graphs}`,
      cells: columns.map(({ name, settings }) => ({
        ...standings.find(({ configuration }) => configuration === name),
        paperRatio: paperRatio(density, settings),
        best: name === winner,
      })),
    };
  });
  return { measure, heading, asInPaper, columns, rows };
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
