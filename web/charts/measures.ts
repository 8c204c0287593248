import { isProved, type Result } from "mwis-dd";
import { visibleSeconds } from "./scales.js";
import type { Series } from "./series.js";

// The numbers behind the charts. None of them counts a stopped run as if it had finished.

/** Stopped runs rank last, and a quantile that would depend on one of them is unknown. */
export function quantile(
  finished: readonly number[],
  stopped: number,
  share: number,
): number | undefined {
  const sorted = finished.toSorted((a, b) => a - b);
  const place = share * (sorted.length + stopped - 1);
  const below = sorted[Math.floor(place)];
  const above = sorted[Math.ceil(place)];
  if (below === undefined || above === undefined) return undefined;
  return below + (above - below) * (place - Math.floor(place));
}

/** The series cut down to the graphs that every one of them has run. */
export function onCommonGraphs(all: readonly Series[]): Series[] {
  const files = all.map(({ runs }) => new Set(runs.map((run) => run.file)));
  const isCommon = (run: Result): boolean => files.every((ofSeries) => ofSeries.has(run.file));
  return all.map((series) => ({ ...series, runs: series.runs.filter(isCommon) }));
}

interface ProfileStep {
  readonly factor: number;
  readonly share: number;
}

/** Dolan and Moré's profile: the share of graphs proved within a factor of the fastest time. */
export function performanceProfiles(all: readonly Series[]): ProfileStep[][] {
  const common = onCommonGraphs(all);
  const fastest = new Map<string, number>();
  for (const { file, seconds } of common.flatMap(({ runs }) => runs.filter(isProved))) {
    fastest.set(file, Math.min(visibleSeconds(seconds), fastest.get(file) ?? Infinity));
  }
  return common.map(({ runs }) =>
    runs
      .filter(isProved)
      .map(({ file, seconds }) => visibleSeconds(seconds) / (fastest.get(file) ?? seconds))
      .sort((a, b) => a - b)
      .map((factor, index) => ({ factor, share: (index + 1) / runs.length })),
  );
}

/** How far the first bound was from the optimum, as a share of it; unknown without a proof. */
export function rootGap(run: Result): number | undefined {
  const optimum = Number(run.value);
  if (!isProved(run) || optimum === 0) return undefined;
  return Math.abs((Number(run.stats.rootBound) - optimum) / optimum);
}
