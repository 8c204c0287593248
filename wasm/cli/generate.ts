import { writeFile } from "node:fs/promises";
import { generateGraph, writeGraph } from "../library/index.js";
import type { GenerateOptions } from "../library/types/graph.js";
import { print } from "./terminal.js";

export interface GenerateFlags extends GenerateOptions {
  readonly output?: string;
}

export async function generateCommand({ output = "-", ...options }: GenerateFlags): Promise<void> {
  const text = await writeGraph(await generateGraph({ ...options, packed: true }));
  if (output === "-") print(text);
  else await writeFile(output, text);
}
