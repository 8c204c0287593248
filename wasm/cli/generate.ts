import { writeFile } from "node:fs/promises";
import type { Command } from "commander";
import { messageOf } from "../library/errors.js";
import { densityIn, generatorTable } from "../library/generate/options.js";
import { generateGraph, writeGraph } from "../library/index.js";
import type { GraphRecipe } from "../library/types/generate.js";
import { flagFor } from "./flags.js";
import { print, UsageError, warn } from "./terminal.js";

export interface GenerateFlags extends GraphRecipe {
  readonly output?: string;
}

async function generateCommand({ output = "-", ...recipe }: GenerateFlags): Promise<void> {
  try {
    densityIn(recipe);
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/a (density|degree)/g, "--$1"));
  }
  if (recipe.model === "grid" && (recipe.density ?? recipe.degree) !== undefined) {
    warn("a grid's edges are fixed, so its density or degree cannot be chosen");
  }
  const text = await writeGraph(await generateGraph({ ...recipe, packed: true }));
  if (output === "-") print(text);
  else await writeFile(output, text);
}

export function addGenerate(program: Command): void {
  const command = program.command("generate").description("Print a random graph as DIMACS");
  for (const option of Object.values(generatorTable)) {
    command.addOption(flagFor(option).makeOptionMandatory(option === generatorTable.vertices));
  }
  command.option("--output <file>", "Write the graph to this file").action(generateCommand);
}
