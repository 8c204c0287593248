import type { Conclusion, ConclusionOptions, Measure, Ratio, Standing } from "../types/compare.js";
import type { Result } from "../types/solve.js";
import { findDisagreements } from "./audit.js";
import { withoutRepeats } from "./merge.js";
import { pairedRatio } from "./paired.js";
import { configurationOf, groupBy, isProved, mean } from "./summary.js";

const amountOf: Record<Measure, (run: Result) => number> = {
  time: (run) => run.seconds,
  subproblems: (run) => run.stats.subproblems,
  nodes: (run) => run.stats.nodes,
};

/** Timings have small biases that no repetition shows, so a win must be by more than this. */
const timeMargin = 0.02;

/** One graph's runs, by configuration. */
type Runs = ReadonlyMap<string, Result>;

const runsOf = (graphs: readonly Runs[], name: string) =>
  graphs.flatMap((runs) => runs.get(name) ?? []);

const proves = (runs: Runs, name: string) => runs.get(name)?.status === "optimal";

const timingsOf = ({ samples, seconds }: Result) => (samples?.length ? samples : [seconds]);

/** Graphs are the pairs. On a single graph the turns of its timings are, and its counts exact. */
function ratioOf(ours: Result[], theirs: Result[], measure: Measure): Ratio | undefined {
  const [own, other] = [ours[0], theirs[0]];
  if (!own || !other || ours.length > 1) {
    return pairedRatio(ours.map(amountOf[measure]), theirs.map(amountOf[measure]));
  }
  if (measure !== "time") {
    const ratio = pairedRatio([amountOf[measure](own)], [amountOf[measure](other)]);
    return ratio && { ...ratio, interval: [ratio.estimate, ratio.estimate] };
  }
  // A stopped run is timed once, and would have stopped in each turn.
  const partners = isProved(other) ? timingsOf(other) : timingsOf(own).map(() => other.seconds);
  return pairedRatio(timingsOf(own), partners);
}

/** Which side of 1 a ratio is known to be on: -1 below, 1 above, and 0 if the data cannot tell. */
export function sideOf(ratio: Ratio | undefined, measure: Measure = "time"): -1 | 0 | 1 {
  const [low = 1, high = 1] = ratio?.interval ?? [];
  const margin = measure === "time" ? 1 + timeMargin : 1;
  if (high * margin < 1) return -1;
  return low > margin ? 1 : 0;
}

/**
 * The configuration with the least mean, and those that it does not beat. It must beat a rival on
 * the graphs that count, and again with those that only some proved, or giving up on hard graphs
 * would pay. There a rival's stopped run understates its cost, which errs on the safe side.
 */
function contendersAmong(
  standings: readonly Standing[],
  counted: readonly Runs[],
  complete: readonly Runs[],
  measure: Measure,
): string[] {
  const names = standings
    .toSorted((a, b) => (a.mean ?? Number.MAX_VALUE) - (b.mean ?? Number.MAX_VALUE))
    .map((standing) => standing.configuration);
  const [leader] = names;
  if (leader === undefined || names.length < 2) return [];
  const beats = (rival: string) => {
    const decided = complete.filter((runs) => proves(runs, leader) || proves(runs, rival));
    return [counted, decided].every((graphs) => {
      const ours = runsOf(graphs, leader);
      const ratio = ratioOf(ours, runsOf(graphs, rival), measure);
      return ours.every(isProved) && sideOf(ratio, measure) < 0;
    });
  };
  return names.filter((name) => name === leader || !beats(name));
}

function conclusionOn(results: readonly Result[], names: readonly string[], measure: Measure) {
  const graphs = [...groupBy(withoutRepeats(results), (run) => run.file).values()].map(
    (runs): Runs => new Map(runs.map((run) => [configurationOf(run), run])),
  );
  const complete = graphs.filter((runs) => names.every((name) => runs.has(name)));
  // One that proved nothing sits out, or a hopeless configuration would leave no figure at all.
  const able = names.filter((name) => complete.some((runs) => proves(runs, name)));
  const counted = complete.filter(
    (runs) => able.length > 0 && able.every((name) => proves(runs, name)),
  );
  const baseline = runsOf(counted, names[0] ?? "").filter(isProved);
  const standings = names.map((configuration, place) => {
    const all = runsOf(graphs, configuration);
    const own = runsOf(counted, configuration).filter(isProved);
    return {
      configuration,
      runs: all.length,
      stopped: all.filter((run) => !isProved(run)).length,
      counted: own,
      mean: own.length > 0 ? mean(own.map(amountOf[measure])) : undefined,
      ratio: place > 0 ? ratioOf(own, baseline, measure) : undefined,
    };
  });
  const trusted = counted.length > 0 && findDisagreements(results).length === 0;
  const contenders = trusted ? contendersAmong(standings, counted, complete, measure) : [];
  const winner = contenders.length === 1 ? contenders[0] : undefined;
  return { measure, graphs: graphs.length, counted: counted.length, standings, contenders, winner };
}

/** What some runs show, for each group in the order of its first result. `file` names a graph. */
export function drawConclusions(
  results: readonly Result[],
  { measure = "time", groupOf = () => "", configurations }: ConclusionOptions = {},
): Conclusion[] {
  const named = [...new Set(results.map(configurationOf))];
  return [...groupBy(results, groupOf)].map(([group, members]) => {
    const planned = new Set(members.flatMap(({ grid }) => grid?.configurations ?? named));
    return { group, ...conclusionOn(members, configurations ?? [...planned], measure) };
  });
}
