import { writeFile } from "node:fs/promises";
import type { Command } from "commander";
import { cores } from "#host";
import type { Graph, Progress, Result, SolutionFormat } from "../library/index.js";
import { solutionFormats, solve, toJsonLines, writeSolution } from "../library/index.js";
import { Helper } from "../library/threads/pool.js";
import {
  addTableFlags,
  checkScoreFlag,
  checkStrategies,
  flagFor,
  settingsIn,
  type TableFlags,
} from "./flags.js";
import { describeResult } from "./format.js";
import { inputHelp, jsonHelp, strategyHelp } from "./help.js";
import { readAll, readEach } from "./inputs.js";
import { interruptedStatus, interruptibly, interruption } from "./interrupt.js";
import { checkOutput } from "./output.js";
import { compileForOneSolve } from "./runtime.js";
import { fail, print, showProgress, UsageError, warn } from "./terminal.js";

export interface SolveFlags extends TableFlags {
  readonly output?: string;
  readonly outputFormat?: SolutionFormat;
}

/** Where the solution file goes, if one is wanted: a path, or - for standard output. */
function targetOf({ output, outputFormat }: SolveFlags): string | undefined {
  return output ?? (outputFormat && "-");
}

async function readOnly(
  paths: readonly string[],
  flags: SolveFlags,
  target: string,
): Promise<Graph[]> {
  if (target !== "-") await checkOutput(target, [...paths, flags.weightsFile]);
  else if (flags.json) throw new UsageError("with --json, name the solution's file with --output");
  const graphs = await readAll(paths, flags);
  if (graphs.length <= 1) return graphs;
  throw new UsageError(`a solution file is for one graph, not ${graphs.length}; --json takes many`);
}

async function present(result: Result, graph: Graph, flags: SolveFlags): Promise<void> {
  const target = targetOf(flags);
  for (const warning of result.warnings) warn(`${result.file}: ${warning}`);
  if (target !== "-") print(flags.json ? toJsonLines([result]) : describeResult(result, graph));
  else if (result.value !== result.bound)
    warn(`${result.file}: not proved optimal; the bound is ${result.bound}`);
  if (target === undefined) return;
  if ((result.solutions?.length ?? 0) > 1 && !flags.json) {
    warn(`${result.file}: a solution file holds only the best solution; --json lists them all`);
  }
  const text = await writeSolution(graph, result, flags.outputFormat ?? "list");
  if (target === "-") print(text);
  else await writeFile(target, text);
}

async function solveCommand(paths: string[], flags: SolveFlags): Promise<void> {
  await compileForOneSolve();
  Helper.standBy(Math.min(flags.threads ?? 1, cores()) - 1);
  await checkStrategies([flags.strategy ?? "auto"]);
  await checkScoreFlag(flags);
  const target = targetOf(flags);
  const graphs =
    target === undefined ? readEach(paths, flags) : await readOnly(paths, flags, target);
  for await (const graph of graphs) {
    if (interruption.aborted) {
      process.exitCode = interruptedStatus;
      return;
    }
    const onProgress = ({ value, bound, seconds }: Progress) =>
      showProgress(`${seconds.toFixed(1)} s  value ${value}  bound ${bound}  ${graph.name}`);
    try {
      const result = await interruptibly(() =>
        solve(graph, { ...settingsIn(flags, [graph]), signal: interruption, onProgress }),
      );
      await present(result, graph, flags);
    } catch (error) {
      fail(error, graph.name);
    }
  }
}

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("Solve each graph with one strategy")
    .argument("<input...>", inputHelp)
    .option("--json", jsonHelp)
    .option("--output <file>", "Write the solution to this file, or - for standard output")
    .addOption(
      flagFor({
        flag: "--output-format",
        kind: "choice",
        values: Object.keys(solutionFormats),
        default: "list",
        help: "The solution file's format",
      }),
    );
  addTableFlags(command, "repeat").addHelpText("after", strategyHelp).action(solveCommand);
}
