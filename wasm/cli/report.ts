import { readFile, writeFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import type { Command } from "commander";
import { findDisagreements, findGaps } from "../library/records/audit.js";
import { toCsv } from "../library/records/csv.js";
import { parseResults, toJsonLines } from "../library/records/json-lines.js";
import {
  configurationOf,
  folderOf,
  groupBy,
  type Summary,
  summarise,
} from "../library/records/summary.js";
import type { Result } from "../library/types/solve.js";
import { formatSeconds, formatTable } from "./format.js";
import { csvHelp } from "./help.js";
import { withDistinctNames, withoutRepeats } from "./merge.js";
import { checkOutput } from "./output.js";
import { clearProgress, fail, print, warn } from "./terminal.js";

export interface ReportFlags {
  readonly json?: boolean;
  readonly csv?: string;
}

const header = ["Strategy", "Proved", "Mean", "Median", "Ratio", "Subproblems", "Nodes"];

function rowOf({ configuration, runs, stopped, solved }: Summary, baseline: Summary): string[] {
  const proved = `${runs - stopped}/${runs}`;
  if (!solved) return [configuration, proved];
  // Means over different graphs have no meaningful ratio.
  const comparable = stopped === 0 && baseline.stopped === 0 && runs === baseline.runs;
  return [
    configuration,
    proved,
    formatSeconds(solved.meanSeconds),
    formatSeconds(solved.medianSeconds),
    comparable && baseline.solved
      ? (solved.meanSeconds / baseline.solved.meanSeconds).toFixed(2)
      : "",
    Math.round(solved.meanSubproblems).toLocaleString("en"),
    Math.round(solved.meanNodes).toLocaleString("en"),
  ];
}

function titleOf(folder: string, results: readonly [Result, ...Result[]]): string {
  const files = new Set(results.map(({ file }) => file));
  if (files.size > 1) return `${folder || "."} (${files.size} graphs)`;
  const proved = results.find(({ status }) => status === "optimal");
  return results[0].file + (proved ? ` (optimum ${proved.value})` : "");
}

/** A block for each folder. Shards arrive in any order, so the experiment's own is restored. */
function tableOf(results: readonly Result[]): string {
  const order = results.flatMap((result) => result.grid?.configurations ?? configurationOf(result));
  const place = ({ configuration }: Summary) => order.indexOf(configuration);
  const inOrder = results.toSorted((a, b) => (a.grid?.graph ?? 0) - (b.grid?.graph ?? 0));
  const rows = [...groupBy(inOrder, folderOf)].flatMap(([folder, members]) =>
    summarise(members)
      .sort((a, b) => place(a) - place(b))
      .map((summary, index, [first = summary]) => [
        index === 0 ? titleOf(folder, members) : "",
        ...rowOf(summary, first),
      ]),
  );
  const note = "Figures are over proved runs only. Ratio is the mean against the first strategy's.";
  return `${formatTable([["Graphs", ...header], ...rows], 2)}\n${note}\n`;
}

/** How both `compare` and `report` end. */
export async function conclude(all: readonly Result[], flags: ReportFlags): Promise<void> {
  const results = withoutRepeats(all);
  clearProgress();
  if (!flags.json && results.length > 0) print(tableOf(results));
  for (const { file, results: rivals } of findDisagreements(all)) {
    const claims = rivals.map(
      (result) => `${configurationOf(result)} ${result.value} (${result.status})`,
    );
    fail(`the strategies disagree on the optimum: ${claims.join(", ")}`, file);
  }
  if (flags.csv) await writeFile(flags.csv, toCsv(results));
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
