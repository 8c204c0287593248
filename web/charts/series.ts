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

/** The density that a folder such as "dens-0.3" states, which may not be the real one. */
export function nominalDensity(run: Pick<Result, "file">): number | undefined {
  const stated = /dens(?:ity)?[-_ =]?(0\.\d+)$/i.exec(folderOf(run));
  return stated ? Number(stated[1]) : undefined;
}

/** The nominal density, or else the real one rounded, so that graphs of one kind share a point. */
export function densityOf(run: Result): number {
  const pairs = Math.max(1, (run.vertices * (run.vertices - 1)) / 2);
  return nominalDensity(run) ?? Number((run.edges / pairs).toPrecision(2));
}
