import { checkSettings } from "../options/check.js";
import { paperStrategies } from "../options/table.js";
import type { CompareOptions, Configuration, Settings } from "../types/solve.js";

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
