import { resolve } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { checkSettings, optionTable } from "mwis-dd";
import { Failure, find } from "../../scripts/process.mjs";

/**
 * @typedef {object} Peer
 * @property {string[]} command With its arguments.
 * @property {"clique" | "independent-set"} [problem] The one that it solves.
 */

/**
 * @typedef {object} Request
 * @property {string[]} only
 * @property {string[]} inputs Files, folders and zips.
 * @property {Peer[]} peers
 * @property {string} [table]
 * @property {number} [count]
 * @property {number} timeLimit
 * @property {import("mwis-dd").ReadOptions} read
 * @property {import("mwis-dd").Settings} settings
 */

/** npm runs scripts in the project's root, but paths are meant from where it was called. */
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? ".", path);

const isReadOption = (name) => name === "weights" || optionTable[name].group === "read";
const passedOn = Object.keys(optionTable).filter(
  (name) =>
    !["timeLimit", "threads", "repeat", "strategy", "without", "weightsFile"].includes(name),
);

function positive(text) {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("It must be a positive number.");
  return Number(text);
}

const list = (text) => text.split(",");

/** A command that takes the options of `mwis solve` that the sections leave open. */
function commandWithSettings() {
  const command = new Command();
  for (const name of passedOn) {
    const { flag, kind } = optionTable[name];
    const option = new Option(kind === "switch" ? flag : `${flag} <value>`).hideHelp();
    command.addOption(option.argParser({ integer: Number, list }[kind]));
  }
  return command;
}

function settingsOf(values) {
  const given = passedOn.filter((name) => name in values);
  const pick = (names) => Object.fromEntries(names.map((name) => [name, values[name]]));
  try {
    const settings = checkSettings(pick(given.filter((name) => !isReadOption(name))));
    return { read: pick(given.filter(isReadOption)), settings };
  } catch (error) {
    throw new Failure(error.message);
  }
}

/** @param {string} flags Such as "--problem clique --weights unit". */
export function parseFlags(flags) {
  const words = flags.split(" ").filter(Boolean);
  return settingsOf(commandWithSettings().parse(words, { from: "user" }).opts());
}

function peerOf(text) {
  const [, problem, command] = text.match(/^(?:(clique|independent-set):)?(.*)$/s);
  const [name = "", ...args] = command.split(" ").filter(Boolean);
  if (name === "highs") return { command: [name] };
  const path = find(name.includes("/") ? fromCaller(name) : name);
  if (!path) throw new Failure(`The peer "${name}" is not an executable.`);
  return { command: [path, ...args], problem };
}

/**
 * @param {string[]} args
 * @param {string[]} sections
 * @returns {Request}
 */
export function parseArguments(args, sections) {
  const command = commandWithSettings()
    .name("npm run bench --")
    .description("Prints Markdown tables. Options of `mwis solve` apply to every instance.")
    .argument("[inputs...]", "instance files, folders and zips, and peers' executables")
    .option("--only <sections>", `some of ${sections.join(", ")}`, list)
    .option(
      "--peers <commands>",
      "highs, or [independent-set:]command (default: cliquer,highs)",
      list,
    )
    .option("--table <file>", "tab-separated columns: file, flags, value, kind, peers", fromCaller)
    .option(
      "--count <n>",
      "instances of each density (default: 2 generated, or all given)",
      positive,
    )
    .option("--time-limit <seconds>", "for each solve", positive, 5)
    .parse(args, { from: "user" });
  const { only = [], peers = [], table, count, timeLimit, ...values } = command.opts();
  const paths = command.args.map(fromCaller);
  // Some file systems mark every file as executable, so a peer must also have no extension.
  const isPeer = (path) => find(path) && !/\.\w+$/.test(path);
  return {
    only,
    inputs: paths.filter((path) => !isPeer(path)),
    peers: [...paths.filter(isPeer).map((path) => ({ command: [path] })), ...peers.map(peerOf)],
    table,
    count,
    timeLimit,
    ...settingsOf(values),
  };
}
