import { createRequire } from "node:module";
import { Command } from "commander";
import { optionTable, paperStrategies } from "../library/options/table.js";
import { solutionFormats } from "../library/read/formats.js";
import { compareCommand } from "./compare.js";
import { addTableFlags, flagFor, splitList } from "./flags.js";
import { generateCommand } from "./generate.js";
import { reportCommand } from "./report.js";
import { serveCommand, usualPort } from "./serve.js";
import { parseShard } from "./shard.js";
import { solveCommand } from "./solve.js";

const { version } = createRequire(import.meta.url)("mwis-dd/package.json") as { version: string };

const inputHelp = "Files, folders or zips, or - for standard input";
const jsonHelp = "Print one record a line";
const csvHelp = "Write a row for each run to this file";
const strategyHelp = `\nStrategies: auto, fixed-order, and the paper's seven:\n  ${paperStrategies.join(", ")}`;

const examples = `
Examples:
  mwis solve graph.clq --problem clique --time-limit 60
  mwis compare instances.zip --strategies paper --weights mod100
  mwis generate --vertices 100 --density 0.3 | mwis solve -

Exit status: 0 when every input gave a result, 1 when one was refused, 2 for wrong usage.`;

function addSolve(program: Command): void {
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

function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("Time several strategies on each graph")
    .argument("<input...>", inputHelp)
    .option(
      "--strategies <a,b>",
      "Strategies; paper means the paper's seven (default: paper)",
      splitList,
    )
    .option("--shard <i/n>", "Run only the i-th of n parts of the work, from 1", parseShard)
    .option("--results <file>", "Append each record to this file, and skip the runs it holds")
    .option("--csv <file>", csvHelp)
    .option("--json", jsonHelp);
  addTableFlags(command, "strategy").addHelpText("after", strategyHelp).action(compareCommand);
}

function addGenerate(program: Command): void {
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
  program
    .command("report")
    .description("Make one table from saved or sharded results")
    .argument("<results...>", "Files of records, or - for standard input")
    .option("--csv <file>", csvHelp)
    .option("--json", "Print the merged records")
    .action(reportCommand);
  addGenerate(program);
  program
    .command("serve")
    .description("Serve the page on this machine")
    .addOption(
      flagFor({
        flag: "--port",
        kind: "integer",
        min: 0,
        max: 65535,
        help: `0 for any free port; unless given, ${usualPort} if that is free`,
      }),
    )
    .action(serveCommand);
  return program;
}
