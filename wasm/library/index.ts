import { perform } from "#perform";
import type { StrategyInfo } from "./types/solve.js";

export * from "./compare/index.js";
export * from "./explore/index.js";
export * from "./generate/index.js";
export { checkSettings } from "./options/check.js";
export { type OptionInfo, type OptionName, optionTable, paperStrategies } from "./options/table.js";
export * from "./read/index.js";
export * from "./records/index.js";
export { solve } from "./solve/solve.js";
export type * from "./types/explore.js";
export type * from "./types/graph.js";
export type * from "./types/solve.js";
export * from "./write/index.js";

/** `auto`, and every ordering that the engine has. */
export function listStrategies(): Promise<StrategyInfo[]> {
  return perform("listStrategies", []);
}
