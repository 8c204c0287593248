import type { Result } from "mwis-dd";
import { visibleSeconds } from "./scales.js";
import { densityOf, groupBy, isProved, type Series, sum } from "./series.js";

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

/** A total over the baseline's, on the graphs that both ran; unknown if either was stopped. */
export function ratioTo(
  baseline: readonly Result[],
  runs: readonly Result[],
  amount: (run: Result) => number = (run) => run.seconds,
): number | undefined {
  const shared = (own: readonly Result[], others: readonly Result[]): Result[] => {
    const files = new Set(others.map((run) => run.file));
    return own.filter((run) => files.has(run.file));
  };
  const [ours, theirs] = [shared(runs, baseline), shared(baseline, runs)];
  if (![...ours, ...theirs].every(isProved)) return undefined;
  const ratio = sum(ours.map(amount)) / sum(theirs.map(amount));
  return ratio > 0 && Number.isFinite(ratio) ? ratio : undefined;
}

export interface DensityPoint {
  readonly density: number;
  /** The mean; absent where a run was stopped. */
  readonly seconds?: number;
  readonly ratio?: number;
  /** The time of the longest run that was stopped. */
  readonly stoppedAfter?: number;
}

export function byDensity({ runs }: Series, baseline: Series): DensityPoint[] {
  return [...groupBy(runs, densityOf)]
    .sort(([a], [b]) => a - b)
    .map(([density, here]) => {
      const stopped = here.filter((run) => !isProved(run)).map((run) => run.seconds);
      if (stopped.length > 0)
        return { density, stoppedAfter: visibleSeconds(Math.max(...stopped)) };
      const seconds = visibleSeconds(sum(here.map((run) => run.seconds)) / here.length);
      return { density, seconds, ratio: ratioTo(baseline.runs, here) };
    });
}

/** The series cut down to the graphs on which every one of them has a run that is `wanted`. */
export function onCommonGraphs(
  all: readonly Series[],
  wanted: (run: Result) => boolean = () => true,
): Series[] {
  const files = all.map(({ runs }) => new Set(runs.filter(wanted).map((run) => run.file)));
  const isCommon = (run: Result): boolean => files.every((ofSeries) => ofSeries.has(run.file));
  return all.map((series) => ({ ...series, runs: series.runs.filter(isCommon) }));
}

export interface ProfileStep {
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

/** Mean seconds for clustering, for ordering and for the rest, which is mostly compiling. */
export function timeSplit(runs: readonly Result[]): [number, number, number] {
  const mean = (part: (run: Result) => number): number => sum(runs.map(part)) / (runs.length || 1);
  const clustering = mean((run) => run.stats.clusteringSeconds);
  const ordering = mean((run) => run.stats.orderingSeconds);
  return [clustering, ordering, Math.max(0, mean((run) => run.seconds) - clustering - ordering)];
}
