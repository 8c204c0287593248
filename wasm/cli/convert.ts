import { writeFile } from "node:fs/promises";
import type { Command } from "commander";
import { type GraphFormat, graphFormats, writeGraph } from "../library/index.js";
import { optionTable } from "../library/options/table.js";
import { labelOf } from "../library/read/labels.js";
import type { Graph } from "../library/types/graph.js";
import { flagFor, settingsIn, type TableFlags } from "./flags.js";
import { readAll } from "./inputs.js";
import { checkOutput } from "./output.js";
import { print, UsageError, warn } from "./terminal.js";

interface ConvertFlags extends TableFlags {
  readonly to: GraphFormat;
  readonly output?: string;
}

/** The settings that shape what is written. */
const settings = ["problem", "weights", "loops", "include", "exclude"];

function isNumberedFromOne(graph: Graph): boolean {
  for (let vertex = 0; vertex < graph.vertices; vertex++) {
    if (labelOf(graph, vertex) !== String(vertex + 1)) return false;
  }
  return true;
}

async function convertCommand(paths: string[], flags: ConvertFlags): Promise<void> {
  const { to, output = "-" } = flags;
  if (to !== "lp" && (flags.problem ?? flags.include ?? flags.exclude)) {
    throw new UsageError("--problem, --include and --exclude are only for --to lp");
  }
  if (output !== "-") await checkOutput(output, [...paths, flags.weightsFile]);
  const [graph, ...others] = await readAll(paths, flags);
  if (!graph) return;
  if (others.length > 0) throw new UsageError(`convert takes one graph, not ${others.length + 1}`);

  for (const warning of graph.source?.warnings ?? []) warn(`${graph.name}: ${warning}`);
  const { name, labels } = graphFormats[to];
  if (!labels && !isNumberedFromOne(graph)) {
    warn(`${name} has no labels, so the vertices are numbered from 1 in their order`);
  }
  const text = await writeGraph(graph, to, settingsIn(flags, [graph]));
  if (output === "-") print(text);
  else await writeFile(output, text);
}

export function addConvert(program: Command): void {
  const values = Object.keys(graphFormats);
  const help = "The format to write; lp is an integer program";
  const command = program
    .command("convert")
    .description("Write a graph, as it was read, in another format")
    .argument("<input...>", "The graph, with its node table if it has one; - for standard input")
    .addOption(flagFor({ flag: "--to", kind: "choice", values, help }).makeOptionMandatory())
    .option("--output <file>", "Write to this file, and not to standard output");
  for (const [name, info] of Object.entries(optionTable)) {
    if (settings.includes(name)) command.addOption(flagFor(info));
    else if (info.group === "read") command.addOption(flagFor(info).helpGroup("Reading:"));
  }
  command.action(convertCommand);
}
