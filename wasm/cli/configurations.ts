import { InvalidArgumentError } from "commander";
import { checkColumns, columnsOf } from "../library/compare/plan.js";
import { messageOf } from "../library/errors.js";
import { faultIn } from "../library/options/check.js";
import { optionTable, paperStrategies } from "../library/options/table.js";
import type { Configuration } from "../library/types/compare.js";
import { settingsIn, splitList, type TableFlags } from "./flags.js";
import { UsageError } from "./terminal.js";

/** What `mwis compare` is to compare. */
export interface ConfigurationFlags extends TableFlags {
  readonly strategies?: string[];
  readonly formula?: string[];
  readonly widths?: number[];
}

export function parseWidths(text: string): number[] {
  const widths = splitList(text).map(Number);
  const fault = (widths.length > 0 ? widths : [0])
    .map((width) => faultIn(optionTable.width, width))
    .find(Boolean);
  if (fault) throw new InvalidArgumentError(`Each ${fault}.`);
  return [...new Set(widths)];
}

export function configurationsIn(flags: ConfigurationFlags): Configuration[] {
  const { strategies = ["paper"], formula = [], widths } = flags;
  if (strategies.length === 0) throw new UsageError("--strategies names no strategy");
  if (widths && flags.width) throw new UsageError("give either --width or --widths");
  if (formula.some((score) => !score.trim())) throw new UsageError("--formula is empty");
  const names = new Set(strategies.flatMap((name) => (name === "paper" ? paperStrategies : name)));
  return [
    ...[...names].map((strategy) => ({ name: strategy, strategy })),
    ...[...new Set(formula)].map((score) => ({ name: score, strategy: "min", score })),
  ].flatMap((one) =>
    widths && one.strategy !== "auto"
      ? widths.map((width) => ({ ...one, name: `${one.name} at width ${width}`, width }))
      : one,
  );
}

export async function checkConfigurations(flags: ConfigurationFlags): Promise<void> {
  try {
    await checkColumns(columnsOf(configurationsIn(flags), settingsIn(flags)));
  } catch (error) {
    const pointer: string | undefined = Object(error).cause?.pointer;
    throw new UsageError(messageOf(error).replace(/^The/, "the") + (pointer ? `\n${pointer}` : ""));
  }
}
