import { type Command, InvalidArgumentError, Option } from "commander";
import { checkScore } from "../library/explore/index.js";
import { faultIn, isSetting, type Rule } from "../library/options/check.js";
import { type OptionInfo, type OptionName, optionTable } from "../library/options/table.js";
import { listStrategies } from "../library/solve/run.js";
import type { Graph, ReadOptions } from "../library/types/graph.js";
import type { Settings } from "../library/types/solve.js";
import { splitLabels } from "./labels.js";
import { UsageError } from "./terminal.js";

/** The flags of the option table, as Commander hands them over. */
export interface TableFlags extends Settings, Omit<ReadOptions, "weightsFile"> {
  readonly weightsFile?: string;
  readonly repeat?: number;
  readonly json?: boolean;
}

const headings: Record<OptionInfo["group"], string> = {
  problem: "Problem:",
  diagram: "Diagrams (for every strategy but auto):",
  limits: "Limits:",
  read: "Reading:",
  compare: "Options:",
};

const placeholders: Record<OptionInfo["kind"], string> = {
  choice: " <name>",
  integer: " <n>",
  number: " <number>",
  switch: "",
  list: " <a,b>",
  text: " <name>",
};

export function splitList(text: string): string[] {
  return text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

type FlagInfo = Rule & Pick<OptionInfo, "flag" | "default" | "help" | "item">;

/** Only a graph can tell which of their commas lie inside a label, so settingsIn() splits them. */
const labelLists = ["include", "exclude", "order"] as const;

function parse(info: FlagInfo, text: string, earlier: unknown): unknown {
  let value: unknown = text;
  if (info.kind === "list") {
    const whole = info.item || labelLists.some((name) => optionTable[name].flag === info.flag);
    value = [...(Array.isArray(earlier) ? earlier : []), ...(whole ? [text] : splitList(text))];
  } else if (info.kind === "integer" || info.kind === "number") {
    value = text.trim() ? Number(text) : NaN;
    if (info.exact && String(value) !== text) value = text.trim();
  }
  const fault = faultIn(info, value);
  if (fault) throw new InvalidArgumentError(`It ${fault}.`);
  return value;
}

function placeholderOf({ flag, kind, item }: FlagInfo): string {
  if (flag === optionTable.score.flag) return " <formula>";
  return item ? ` <${item}>` : placeholders[kind];
}

/** Commander is told no default, so that a record's settings are only those that were given. */
export function flagFor(info: FlagInfo): Option {
  const notes = [
    info.values?.join(", "),
    info.default !== undefined && info.kind !== "switch" && `default: ${info.default}`,
  ].filter(Boolean);
  const help = notes.length > 0 ? `${info.help} (${notes.join("; ")})` : info.help;
  const option = new Option(info.flag + placeholderOf(info), help);
  if (info.kind !== "switch") option.argParser((text, earlier) => parse(info, text, earlier));
  return option;
}

export function addTableFlags(command: Command, leftOut: OptionName): Command {
  for (const [name, info] of Object.entries(optionTable)) {
    if (name !== leftOut) command.addOption(flagFor(info).helpGroup(headings[info.group]));
  }
  return command;
}

/** `graphs` are those that the settings are for; without them, every comma ends a label. */
export function settingsIn(flags: TableFlags, graphs: readonly Graph[] = []): Settings {
  const settings = Object.fromEntries(Object.entries(flags).filter(([name]) => isSetting(name)));
  for (const name of labelLists) {
    if (flags[name]) settings[name] = splitLabels(flags[name], graphs);
  }
  return settings;
}

export async function checkScoreFlag({ score }: TableFlags): Promise<void> {
  const fault = score && (await checkScore(score));
  if (fault) throw new UsageError(`--score: ${fault.message}\n${fault.pointer}`);
}

export async function checkStrategies(names: readonly string[]): Promise<void> {
  const known: string[] = (await listStrategies()).map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new UsageError(`there is no strategy "${unknown}"; choose from ${known.join(", ")}`);
}
