import type { Result } from "../types/solve.js";
import { configurationOf, groupBy } from "./summary.js";

/** Results for one question that cannot all be right. */
export interface Disagreement {
  readonly file: string;
  readonly results: readonly Result[];
}

export interface Run {
  readonly file: string;
  readonly configuration: string;
}

export interface Gaps {
  readonly missing: readonly Run[];
  readonly repeated: readonly Run[];
}

/** Everything that decides the optimum. */
function questionOf({ file, vertices, edges, problem, settings }: Result): string {
  const { weights = "file", include = [], exclude = [] } = settings;
  const loops = settings.loops ?? (problem === "vertex-cover" ? "exclude" : "ignore");
  const forced = [include.toSorted(), exclude.toSorted()];
  return JSON.stringify([file, vertices, edges, problem, weights, loops, forced]);
}

function exceeds(first: string, second: string): boolean {
  const places = Math.max(first.length, second.length);
  const scaled = (decimal: string) => {
    const [whole, fraction = ""] = decimal.split(".");
    return BigInt(whole + fraction.padEnd(places, "0"));
  };
  return scaled(first) > scaled(second);
}

function improvesOn({ problem, value }: Result, other: string): boolean {
  return problem === "vertex-cover" ? exceeds(other, value) : exceeds(value, other);
}

/** The best solution is better than some bound allows. */
function disagree(rivals: readonly Result[]): boolean {
  const best = rivals.reduce((a, b) => (improvesOn(b, a.value) ? b : a));
  return rivals.some(({ bound }) => improvesOn(best, bound));
}

export function findDisagreements(results: readonly Result[]): Disagreement[] {
  return [...groupBy(results, questionOf).values()]
    .filter(disagree)
    .map((rivals) => ({ file: rivals[0].file, results: rivals }));
}

/** Graphs that a comparison was to cover, and that have no result at all. */
function unseenGraphs(results: readonly Result[]): Run[] {
  const grids = results.flatMap((result) => result.grid ?? []);
  const experiments = groupBy(grids, (grid) => JSON.stringify([grid.graphs, grid.configurations]));
  return [...experiments.values()].flatMap((places) => {
    const [{ graphs, configurations }] = places;
    const seen = new Set(places.map((place) => place.graph));
    return Array.from({ length: graphs }, (_, graph) => graph)
      .filter((graph) => !seen.has(graph))
      .map((graph) => `graph ${graph + 1} of ${graphs}`)
      .flatMap((file) => configurations.map((configuration) => ({ file, configuration })));
  });
}

/** Holds results against their `grid`, or else against every file under every configuration. */
export function findGaps(results: readonly Result[]): Gaps {
  const missing: Run[] = [];
  const repeated: Run[] = [];
  const everyConfiguration = [...new Set(results.map(configurationOf))];
  for (const [file, ofFile] of groupBy(results, (result) => result.file)) {
    const runs = groupBy(ofFile, configurationOf);
    const planned = ofFile.flatMap(({ grid }) => grid?.configurations ?? everyConfiguration);
    for (const configuration of new Set(planned)) {
      const count = runs.get(configuration)?.length ?? 0;
      if (count !== 1) (count === 0 ? missing : repeated).push({ file, configuration });
    }
  }
  return { missing: [...missing, ...unseenGraphs(results)], repeated };
}
