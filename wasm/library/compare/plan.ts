import { perform } from "#perform";
import { checkScore } from "../explore/index.js";
import { checkSettings } from "../options/check.js";
import { paperStrategies } from "../options/table.js";
import type { CompareOptions, Configuration } from "../types/compare.js";
import type { Settings } from "../types/solve.js";

export interface Column {
  readonly name: string;
  readonly settings: Settings;
}

/** Each configuration's name and whole settings. */
export function columnsOf(strategies: CompareOptions["strategies"], shared: Settings): Column[] {
  const listed = strategies === "paper" ? [strategies] : strategies;
  if (!Array.isArray(listed) || listed.length === 0) {
    throw new Error('strategies must be "paper", or a list of strategies or configurations');
  }
  const columns = (listed as readonly (string | Configuration)[])
    .flatMap<string | Configuration>((entry) => (entry === "paper" ? paperStrategies : [entry]))
    .map((entry) => {
      const { name, ...own }: Configuration =
        typeof entry === "string" ? { strategy: entry } : entry;
      const settings = { ...checkSettings(shared), ...checkSettings(own) };
      return { name: name ?? settings.strategy ?? "auto", settings };
    });
  const twin = columns.find(
    ({ name }, index) => columns.findIndex((other) => other.name === name) < index,
  );
  if (twin)
    throw new Error(`Two configurations are called "${twin.name}"; each needs its own name`);
  return columns;
}

const takesScore = ({ strategy = "auto" }: Settings) => !["auto", "fixed-order"].includes(strategy);

/** Refuses what only the engine can judge, and a formula that would be ignored. */
export async function checkColumns(columns: readonly Column[]): Promise<void> {
  const known = (await perform("listStrategies", [])).map(({ name }) => name);
  const used = columns.map(({ settings }) => takesScore(settings) && settings.score);
  for (const { name, settings } of columns) {
    const { strategy = "auto", score } = settings;
    if (!known.includes(strategy)) {
      throw new Error(`There is no strategy "${strategy}"; choose from ${known.join(", ")}`);
    }
    if (!score) continue;
    const fault = await checkScore(score);
    if (fault)
      throw new Error(`The formula "${score}" is wrong. ${fault.message}`, { cause: fault });
    if (!used.includes(score)) {
      throw new Error(`"${name}" would ignore its formula; give it a strategy such as min`);
    }
  }
}
