import { writeFile } from "node:fs/promises";
import type { Command } from "commander";
import { generateGraph, writeGraph } from "../library/index.js";
import { optionTable } from "../library/options/table.js";
import type { GenerateOptions } from "../library/types/graph.js";
import { flagFor } from "./flags.js";
import { print } from "./terminal.js";

export interface GenerateFlags extends GenerateOptions {
  readonly output?: string;
}

async function generateCommand({ output = "-", ...options }: GenerateFlags): Promise<void> {
  const text = await writeGraph(await generateGraph({ ...options, packed: true }));
  if (output === "-") print(text);
  else await writeFile(output, text);
}

export function addGenerate(program: Command): void {
  const { vertices, seed } = optionTable;
  const weights = optionTable.weights.values?.filter((rule) => rule !== "file");
  const command = program.command("generate").description("Print a random graph as DIMACS");
  const required = [
    flagFor({ ...vertices, help: "How many vertices" }),
    flagFor({ flag: "--density", kind: "number", min: 0, max: 1, help: "The chance of each edge" }),
  ];
  for (const flag of required) command.addOption(flag.makeOptionMandatory());
  command
    .addOption(flagFor({ ...seed, help: "The same seed gives the same graph" }))
    .addOption(
      flagFor({
        flag: "--model",
        kind: "choice",
        values: ["gnp", "paper"],
        default: "gnp",
        help: "G(n, p), or edges drawn with repeats as in the paper",
      }),
    )
    .addOption(flagFor({ flag: "--weights", kind: "choice", values: weights, help: "The weights" }))
    .option("--output <file>", "Write the graph to this file")
    .action(generateCommand);
}
