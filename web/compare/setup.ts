import { computed } from "@preact/signals";
import { type Configuration, checkSettings, optionTable, paperStrategies } from "mwis-dd";
import { compareLink } from "../state/handoff.js";
import { messageOf, notify } from "../state/notices.js";

/** What the next comparison will run. It lives in the page's link, so it can be shared. */
interface Setup {
  readonly configurations: readonly Configuration[];
  /** A score to run beside them. */
  readonly formula?: string;
  readonly repeat?: number;
}

export const PAPER_SETUP: Setup = {
  configurations: paperStrategies.map((strategy) => ({ strategy })),
};

export function checkSetup(setup: unknown): Setup {
  const { configurations, formula, repeat } = Object(setup) as Partial<Setup>;
  if (!Array.isArray(configurations)) throw new Error("it lists no configurations");
  const { min = 1, max = Infinity } = optionTable.repeat;
  if (repeat !== undefined && !(Number.isInteger(repeat) && repeat >= min && repeat <= max)) {
    throw new Error(`repeat must be a whole number from ${min} to ${max}`);
  }
  for (const { name = "", ...settings } of [...configurations, { score: formula }]) {
    if (typeof name !== "string") throw new Error("a configuration's name must be text");
    checkSettings(settings);
  }
  return { configurations, formula, repeat };
}

export const setup = computed(() => {
  try {
    if (compareLink.value) return checkSetup(JSON.parse(compareLink.value));
  } catch (error) {
    const text = `The comparison in this link cannot be opened: ${messageOf(error)}.`;
    queueMicrotask(() => notify(text, "error"));
  }
  return PAPER_SETUP;
});

export const chosenConfigurations = computed((): readonly Configuration[] => {
  const { configurations, formula: score } = setup.value;
  return score ? [...configurations, { strategy: "min", score }] : configurations;
});

export function changeSetup(change: Partial<Setup>): void {
  const text = JSON.stringify({ ...setup.value, ...change });
  compareLink.value = text === JSON.stringify(PAPER_SETUP) ? "" : text;
}
