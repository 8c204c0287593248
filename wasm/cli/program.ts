import { createRequire } from "node:module";
import { Command } from "commander";
import { addCompare } from "./compare.js";
import { addConvert } from "./convert.js";
import { addGenerate } from "./generate.js";
import { addReport } from "./report.js";
import { addServe } from "./serve.js";
import { addSolve } from "./solve.js";

const { version } = createRequire(import.meta.url)("mwis-dd/package.json") as { version: string };

const examples = `
Examples:
  mwis solve graph.clq --problem clique --time-limit 60
  mwis compare instances.zip --strategies paper --weights mod100
  mwis generate --vertices 100 --density 0.3 | mwis solve -

Exit status: 0 when every input gave a result, 1 when one was refused, 2 for wrong usage.`;

export function createProgram(): Command {
  const program = new Command("mwis")
    .description("Exact maximum weight independent set, clique and vertex cover")
    .version(version, "-V, --version", "Print the version")
    .helpOption("-h, --help", "Show this help")
    .helpCommand("help [command]", "Show a command's options")
    .addHelpText("after", examples)
    .exitOverride();
  addSolve(program);
  addCompare(program);
  addReport(program);
  addConvert(program);
  addGenerate(program);
  addServe(program);
  return program;
}
