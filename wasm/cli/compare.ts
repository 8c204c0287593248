import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Command } from "commander";
import { compare, describeTimeLeft } from "../library/compare/index.js";
import { type Column, columnsOf } from "../library/compare/plan.js";
import { configurationOf, toJsonLines } from "../library/index.js";
import type { Cell, CurrentRun } from "../library/types/compare.js";
import type { Graph } from "../library/types/graph.js";
import type { Result } from "../library/types/solve.js";
import {
  type ConfigurationFlags,
  checkConfigurations,
  configurationsIn,
  parseWidths,
} from "./configurations.js";
import { addTableFlags, settingsIn, splitList } from "./flags.js";
import { csvHelp, inputHelp, jsonHelp, strategyHelp } from "./help.js";
import { readAll } from "./inputs.js";
import { interruptedStatus, interruptibly, interruption } from "./interrupt.js";
import { checkOutput } from "./output.js";
import { conclude, type ReportFlags } from "./report.js";
import { appendResult, resumeResults } from "./results-file.js";
import { inShard, parseShard, type Shard } from "./shard.js";
import { fail, print, showProgress, UsageError, warn } from "./terminal.js";

export interface CompareFlags extends ConfigurationFlags, ReportFlags {
  readonly shard?: Shard;
  readonly results?: string;
}

const keyOf = (file: string | undefined, configuration: string) => `${configuration} ${file}`;

/** One line on a terminal. What matters most comes first, since a long line is cut. */
function progressLine() {
  let count = "";
  return {
    onProgress({ done, total }: { done: number; total: number }) {
      count = `${done} of ${total} runs`;
      if (done === 0) showProgress(`${count}; warming up`);
    },
    onRun(run: CurrentRun) {
      const left = describeTimeLeft(run);
      showProgress(
        `${count}${left && `, ${left}`}; now ${run.configuration} on ${basename(run.file)}`,
      );
    },
  };
}

/** The runs of this comparison that its results file already holds. */
function finishedRuns(
  path: string,
  graphs: readonly Graph[],
  columns: readonly Column[],
): Map<string, Result> {
  const files = new Set(graphs.map(({ name }) => name));
  const finished = new Map<string, Result>();
  for (const result of resumeResults(path)) {
    const column = columns.find(({ name }) => name === configurationOf(result));
    if (!column || !files.has(result.file)) continue;
    if (!isDeepStrictEqual(result.settings, column.settings)) {
      const settings = JSON.stringify(result.settings);
      throw new UsageError(`${path} holds runs with other settings, ${settings}; name a new file`);
    }
    finished.set(keyOf(result.file, column.name), result);
  }
  return finished;
}

async function compareCommand(paths: string[], flags: CompareFlags): Promise<void> {
  const { shard, repeat } = flags;
  await checkConfigurations(flags);
  if (flags.results) await checkOutput(flags.results, [...paths, flags.weightsFile]);
  if (flags.csv) await checkOutput(flags.csv, [...paths, flags.weightsFile, flags.results]);

  const graphs = await readAll(paths, flags);
  const strategies = configurationsIn(flags);
  const settings = settingsIn(flags, graphs);
  const columns = columnsOf(strategies, settings);
  const configurations = columns.map(({ name }) => name);
  const finished = flags.results
    ? finishedRuns(flags.results, graphs, columns)
    : new Map<string, Result>();
  const results = [...finished.values()];
  if (flags.json) print(toJsonLines(results));
  const skip = (cell: Cell) =>
    (shard !== undefined && !inShard(cell, columns.length, shard)) ||
    finished.has(keyOf(graphs[cell.graph]?.name, configurations[cell.configuration] ?? ""));

  const warned = new Set<string>();
  const onResult = (bare: Result, { graph }: Cell) => {
    const grid = { graph, graphs: graphs.length, configurations };
    const result = shard || flags.results ? { ...bare, grid } : bare;
    results.push(result);
    if (flags.results) appendResult(flags.results, result);
    if (flags.json) print(toJsonLines([result]));
    for (const warning of result.warnings.map((text) => `${result.file}: ${text}`)) {
      if (!warned.has(warning)) warn(warning);
      warned.add(warning);
    }
  };

  await interruptibly(() =>
    compare(graphs, {
      ...settings,
      ...progressLine(),
      strategies,
      repeat,
      skip,
      signal: interruption,
      onResult,
      onRefused: (error, graph) => fail(error, graph.name),
    }),
  );
  await conclude(results, flags, configurations);
  if (interruption.aborted) process.exitCode = interruptedStatus;
}

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("Time several strategies on each graph")
    .argument("<input...>", inputHelp)
    .option(
      "--strategies <a,b>",
      "Strategies; paper means the paper's seven (default: paper)",
      splitList,
    )
    .option(
      "--formula <score>",
      "Add min with this score beside the strategies; may be given several times",
      (score, earlier: string[] = []) => [...earlier, score],
    )
    .option("--widths <a,b>", "Run each strategy but auto at each of these widths", parseWidths)
    .option("--shard <i/n>", "Run only the i-th of n parts of the work, from 1", parseShard)
    .option("--results <file>", "Append each record to this file, and skip the runs it holds")
    .option("--csv <file>", csvHelp)
    .option("--json", jsonHelp);
  addTableFlags(command, "strategy").addHelpText("after", strategyHelp).action(compareCommand);
}
