import { configurationOf, type Result, type Settings } from "mwis-dd";
import { ratioTo } from "../charts/measures.js";
import { ratioText } from "../charts/scales.js";
import { groupBy, isProved, type Series } from "../charts/series.js";
import { counted, formatCount } from "../controls/format.js";
import type { Comparison } from "./comparison.js";
import { colourAt } from "./configuration.js";
import { paperColumn } from "./paper.js";

/** Shapes tell the lines apart in black and white too. */
const SYMBOLS = ["circle", "square", "diamond", "triangle", "star", "cross", "wye"] as const;

export const naturally = new Intl.Collator("en", { numeric: true }).compare;

/** Includes configurations with no run yet, so that charts keep their shape as they fill. */
export function seriesOf({ plan, results }: Pick<Comparison, "plan" | "results">): Series[] {
  const runsOf = groupBy(results, configurationOf);
  const columns: { name: string; settings: Settings }[] = plan
    ? plan.configurations.map(({ name, ...own }) => ({
        name,
        settings: { ...plan.settings, ...own },
      }))
    : [...runsOf].map(([name, [{ settings, strategy }]]) => ({
        name,
        settings: { ...settings, strategy },
      }));
  const everySettings = columns.map((column) => column.settings);
  return columns.map((column, index) => ({
    ...column,
    colour: colourAt(everySettings, index),
    symbol: SYMBOLS[index % SYMBOLS.length] ?? "circle",
    runs: [...groupBy(runsOf.get(column.name) ?? [], (run) => run.file).values()].map(
      ([first]) => first,
    ),
  }));
}

/** What ratios are taken to: the paper's baseline, or else the first configuration. */
export function baselineOf(all: readonly Series[]): Series | undefined {
  return all.find(({ settings }) => paperColumn(settings) === 0) ?? all[0];
}

/** What the runs on one graph have established. */
export interface Outcome {
  readonly file: string;
  readonly runs: readonly Result[];
  /** The fastest proof, or else the run with the best solution. */
  readonly best: Result;
}

function byMerit(a: Result, b: Result): number {
  if (isProved(a) !== isProved(b)) return isProved(a) ? -1 : 1;
  if (isProved(a)) return a.seconds - b.seconds;
  return (Number(b.value) - Number(a.value)) * (a.problem === "vertex-cover" ? -1 : 1);
}

export function outcomesOf(results: readonly Result[]): Outcome[] {
  return [...groupBy(results, (run) => run.file)]
    .map(([file, runs]) => ({
      file,
      runs,
      best: runs.reduce((best, run) => (byMerit(run, best) < 0 ? run : best)),
    }))
    .sort((a, b) => naturally(a.file, b.file));
}

/** How many runs ended in a proof, and the optimum if there is only one graph. */
export function tally(results: readonly Result[]): string {
  const proved = results.filter(isProved);
  const stopped = results.length - proved.length;
  const optima = new Set(proved.map((run) => run.value));
  const oneGraph = results.every((run) => run.file === results[0]?.file);
  const optimum = oneGraph && optima.size === 1 ? `, with value ${proved[0]?.value}` : "";
  const parts = [
    proved.length > 0 && `${counted(proved.length, "run")} proved optimal${optimum}`,
    stopped > 0 && `${formatCount(stopped)} stopped by a limit`,
  ];
  return parts.filter(Boolean).join("; ");
}

/** The hardest graphs decide a total, so another configuration may win more often. */
function mostWins(all: readonly Series[]): string {
  const winners = outcomesOf(all.flatMap(({ runs }) => runs)).map(({ best }) => best);
  const [leader] = [...groupBy(winners, configurationOf)].sort((a, b) => b[1].length - a[1].length);
  if (!leader || winners.length < 2) return "";
  const [name, wins] = leader;
  return `Fastest most often: ${name}, on ${wins.length} of ${winners.length} graphs.`;
}

/** Names the fastest configuration, where no stopped run leaves that open. */
export function verdict(all: readonly Series[]): string {
  const baseline = baselineOf(all);
  if (!baseline || all.length < 2) return "";
  const ratios = all.map(({ runs }) => ratioTo(baseline.runs, runs) ?? Number.NaN);
  const least = Math.min(...ratios);
  const fastest = all[ratios.indexOf(least)];
  if (!fastest) return "";
  const margin =
    fastest === baseline ? "" : `, at ${ratioText(least)}× the time of ${baseline.name}`;
  return `Fastest in total: ${fastest.name}${margin}. ${mostWins(all)}`.trim();
}
