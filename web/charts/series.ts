import type { SymbolName } from "@observablehq/plot";
import { folderOf, type Result, type Settings } from "mwis-dd";

/** One configuration's runs, at most one for each graph, and how every chart draws them. */
export interface Series {
  readonly name: string;
  readonly settings: Settings;
  readonly colour: string;
  readonly symbol: SymbolName;
  readonly runs: readonly Result[];
}

export function isProved(run: Result): boolean {
  return run.status === "optimal";
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** The density that a folder such as "dens-0.3" states, which may not be the real one. */
export function nominalDensity(run: Result): number | undefined {
  const stated = /dens(?:ity)?[-_ =]?(0\.\d+)$/i.exec(folderOf(run));
  return stated ? Number(stated[1]) : undefined;
}

/** The share of vertex pairs that are edges. */
export function realDensity({ vertices, edges }: { vertices: number; edges: number }): number {
  return vertices < 2 ? 0 : (2 * edges) / (vertices * (vertices - 1));
}

/** Rounded, so that graphs of one kind share a point. */
export function densityOf(run: Result): number {
  return nominalDensity(run) ?? Number(realDensity(run).toPrecision(2));
}

export function groupBy<Key>(
  runs: readonly Result[],
  keyOf: (run: Result) => Key,
): Map<Key, [Result, ...Result[]]> {
  const groups = new Map<Key, [Result, ...Result[]]>();
  for (const run of runs) {
    const key = keyOf(run);
    if (!groups.get(key)?.push(run)) groups.set(key, [run]);
  }
  return groups;
}
