import type { Result, Settings } from "../types/solve.js";
import { configurationOf, groupBy, isProved } from "./summary.js";

/** A run repeated with more time or memory is still the same run. */
const limits: readonly string[] = ["timeLimit", "memoryLimit"];

function differingSettings(results: readonly Result[]): (keyof Settings)[] {
  const names = new Set(results.flatMap(({ settings }) => Object.keys(settings)));
  return ([...names] as (keyof Settings)[])
    .filter((name) => !limits.includes(name))
    .filter((name) => groupBy(results, ({ settings }) => String(settings[name])).size > 1);
}

/** Where runs of one name differ in a setting, adds it to the names: "min (width 10)". */
export function withDistinctNames(results: readonly Result[]): Result[] {
  const namesakes = [...groupBy(results, configurationOf).values()];
  const telling = [...new Set(namesakes.flatMap(differingSettings))];
  return results.map((result) => {
    const { settings, grid } = result;
    const given = telling.filter((name) => name in settings);
    if (given.length === 0) return result;
    const renamed = (name: string) =>
      `${name} (${given.map((key) => `${key} ${settings[key]}`).join(", ")})`;
    return {
      ...result,
      configuration: renamed(configurationOf(result)),
      grid: grid && { ...grid, configurations: grid.configurations.map(renamed) },
    };
  });
}

/** Of a repeated run, keeps the first that was proved, or else the first. */
export function withoutRepeats(results: readonly Result[]): Result[] {
  const runs = groupBy(results, (result) => JSON.stringify([result.file, configurationOf(result)]));
  return [...runs.values()].map((same) => same.find(isProved) ?? same[0]);
}
