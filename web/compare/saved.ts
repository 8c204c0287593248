import { computed, signal } from "@preact/signals";
import { checkResult, checkSettings, parseResults, type Result } from "mwis-dd";
import { counted } from "../controls/format.js";
import { messageOf, notify } from "../state/notices.js";
import { collection, newId } from "../storage/collection.js";
import type { Comparison } from "./comparison.js";
import { checkSetup } from "./setup.js";

function check({ title, started, results, plan }: Comparison): void {
  if (typeof title !== "string" || !Number.isFinite(started)) throw new Error("it is damaged");
  for (const result of results) checkResult(result);
  if (!plan) return;
  checkSetup(plan);
  checkSettings(plan.settings);
  const parts = [...plan.graphs, ...plan.configurations];
  if (parts.some(({ name }) => typeof name !== "string")) throw new Error("its plan is damaged");
}

export const comparisons = collection("comparisons", (document): document is Comparison => {
  try {
    check(document as Comparison);
    return true;
  } catch (error) {
    const text = `A saved comparison cannot be opened: ${messageOf(error)}.`;
    queueMicrotask(() => notify(text, "error"));
    return false;
  }
});

export const openId = signal("");

/** The comparison on show: the chosen one, or else the latest. */
export const openComparison = computed(
  () => comparisons.value.find(({ id }) => id === openId.value) ?? comparisons.value.at(-1),
);

export function addComparison(parts: Omit<Comparison, "id" | "started">): Comparison {
  const comparison = { ...parts, id: newId(), started: Date.now() };
  void comparisons.put(comparison);
  openId.value = comparison.id;
  return comparison;
}

/** Files that arrive together, such as the shards of one experiment, become one comparison. */
export function openResultFiles(files: readonly { name: string; text: string }[]): void {
  const read = files.flatMap(({ name, text }): { name: string; results: Result[] }[] => {
    try {
      const { results, warnings } = parseResults(text);
      for (const warning of warnings) notify(`${name}: ${warning}.`);
      return results.length > 0 ? [{ name, results }] : [];
    } catch (error) {
      notify(`${name}: ${messageOf(error)}.`, "error");
      return [];
    }
  });
  const [first] = read;
  if (!first) return;
  const title = read.length > 1 ? counted(read.length, "result file") : first.name;
  addComparison({ title, results: read.flatMap((file) => file.results) });
}
