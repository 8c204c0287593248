import { signal } from "@preact/signals";
import { listStrategies, paperStrategies, type StrategyInfo } from "mwis-dd";
import { notifyError } from "./notices.js";

/** The best-known names at once, and then the engine's own list with its descriptions. */
export const strategies = signal<readonly StrategyInfo[]>(
  ["auto", ...paperStrategies].map((name) => ({ name, description: "" })),
);

listStrategies().then((listed) => {
  strategies.value = listed;
}, notifyError);

export function descriptionOf(strategy?: string): string {
  return strategies.value.find(({ name }) => name === strategy)?.description ?? "";
}
