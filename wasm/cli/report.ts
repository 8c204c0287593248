import { readFile, writeFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import type { Command } from "commander";
import { findDisagreements, findGaps } from "../library/records/audit.js";
import { drawConclusions } from "../library/records/conclusion.js";
import { toCsv } from "../library/records/csv.js";
import { parseResults, toJsonLines } from "../library/records/json-lines.js";
import { withDistinctNames, withoutRepeats } from "../library/records/merge.js";
import { configurationOf, folderOf, isProved, summarise } from "../library/records/summary.js";
import { describeConclusion, formatInterval, formatRatio } from "../library/records/verdict.js";
import type { Conclusion, Standing } from "../library/types/compare.js";
import type { Result } from "../library/types/solve.js";
import { formatSeconds, formatTable } from "./format.js";
import { csvHelp } from "./help.js";
import { checkOutput } from "./output.js";
import { clearProgress, fail, print, printable, warn } from "./terminal.js";

export interface ReportFlags {
  readonly json?: boolean;
  readonly csv?: string;
}

const header = ["Proved", "Mean", "Median", "Ratio", "95% interval", "Subproblems", "Nodes"];

const note = `Figures count only graphs that every strategy proved. Ratio is to the first strategy's time,
graph by graph, as a geometric mean; on a single graph its interval is over the repeats.`;

function rowOf(
  { configuration, runs, stopped, counted, ratio }: Standing,
  place: number,
): string[] {
  const start = [configuration, `${runs - stopped}/${runs}`];
  const solved = summarise(counted)[0]?.solved;
  if (!solved) return start;
  const estimate = place === 0 ? 1 : ratio?.estimate;
  return [
    ...start,
    formatSeconds(solved.meanSeconds),
    formatSeconds(solved.medianSeconds),
    estimate === undefined ? "" : formatRatio(estimate),
    formatInterval(ratio),
    Math.round(solved.meanSubproblems).toLocaleString("en"),
    Math.round(solved.meanNodes).toLocaleString("en"),
  ];
}

function titleOf({ group, graphs }: Conclusion, results: readonly Result[]): string {
  if (graphs > 1) return `${group || "."} (${graphs} graphs)`;
  const runs = results.filter((run) => folderOf(run) === group);
  const proved = runs.find(isProved);
  return runs[0]?.file + (proved ? ` (optimum ${proved.value})` : "");
}

/** A block and a verdict for each folder. Shards arrive in any order, so their own is restored. */
function tableOf(results: readonly Result[], configurations?: readonly string[]): string {
  const inOrder = results.toSorted((a, b) => (a.grid?.graph ?? 0) - (b.grid?.graph ?? 0));
  const folders = drawConclusions(inOrder, { configurations, groupOf: folderOf });
  const rows = folders.flatMap((folder) =>
    folder.standings.map((standing, place) => [
      place === 0 ? titleOf(folder, results) : "",
      ...rowOf(standing, place),
    ]),
  );
  const several = folders.length > 1;
  const whole = several ? drawConclusions(inOrder, { configurations }) : [];
  const verdicts = [...folders, ...whole].flatMap((conclusion, place) => {
    const verdict = describeConclusion(conclusion);
    const subject = place < folders.length ? conclusion.group || "." : "All folders";
    return verdict && `${several ? `${subject}: ` : ""}${verdict}\n`;
  });
  const table = formatTable([["Graphs", "Strategy", ...header], ...rows], 2);
  return `${table}\n${printable(verdicts.join(""))}${note}\n`;
}

/** How both `compare` and `report` end. `planned` names the configurations that were to run. */
export async function conclude(
  all: readonly Result[],
  flags: ReportFlags,
  planned?: readonly string[],
): Promise<void> {
  clearProgress();
  if (!flags.json && all.length > 0) print(tableOf(all, planned));
  for (const { file, results: rivals } of findDisagreements(all)) {
    const claims = rivals.map(
      (result) => `${configurationOf(result)} ${result.value} (${result.status})`,
    );
    fail(`the strategies disagree on the optimum: ${claims.join(", ")}`, file);
  }
  if (flags.csv) await writeFile(flags.csv, toCsv(withoutRepeats(all)));
}

async function readResults(path: string): Promise<Result[]> {
  try {
    const { results, warnings } = parseResults(
      await (path === "-" ? text(process.stdin) : readFile(path, "utf8")),
    );
    for (const warning of warnings) warn(`${path}: ${warning}`);
    if (results.length === 0) warn(`${path}: it holds no results`);
    return results;
  } catch (error) {
    fail(error, path);
    return [];
  }
}

async function reportCommand(paths: string[], flags: ReportFlags): Promise<void> {
  if (flags.csv) await checkOutput(flags.csv, paths);
  const files: Result[][] = [];
  for (const path of paths) files.push(await readResults(path));
  const all = withDistinctNames(files.flat());
  if (flags.json) print(toJsonLines(withoutRepeats(all)));
  await conclude(all, flags);
  const { missing, repeated } = findGaps(all);
  for (const { file, configuration } of missing) warn(`missing run: ${configuration} on ${file}`);
  for (const { file, configuration } of repeated) {
    warn(`repeated run, counted once: ${configuration} on ${file}`);
  }
}

export function addReport(program: Command): void {
  program
    .command("report")
    .description("Make one table from saved or sharded results")
    .argument("<results...>", "Files of records, or - for standard input")
    .option("--csv <file>", csvHelp)
    .option("--json", "Print the merged records")
    .action(reportCommand);
}
