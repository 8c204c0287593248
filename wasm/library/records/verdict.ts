import type { Conclusion, Ratio } from "../types/compare.js";
import { counted } from "../words.js";

const mostNamed = 4;

/** Two decimals as in the paper, unless that is too few or too many. */
export function formatRatio(ratio: number): string {
  return ratio >= 0.1 && ratio < 10
    ? ratio.toFixed(2)
    : String(Number(ratio.toPrecision(ratio < 1 ? 2 : 3)));
}

/** "0.55–0.70"; empty where there is no interval, or the ratio is exact. */
export function formatInterval(ratio: Ratio | undefined): string {
  const [low = 1, high = 1] = ratio?.interval ?? [];
  return low < high ? `${formatRatio(low)}–${formatRatio(high)}` : "";
}

/** Names may hold commas. */
function listOf(names: readonly string[]): string {
  const shown = names.length > mostNamed ? names.slice(0, mostNamed - 1) : names;
  const rest = names.length - shown.length;
  const items = [...shown.map((name) => `"${name}"`), ...(rest > 0 ? [`${rest} others`] : [])];
  return new Intl.ListFormat("en-GB").format(items);
}

function verdictOn({
  measure,
  counted: graphs,
  standings,
  contenders,
  winner,
}: Conclusion): string {
  const [baseline] = standings;
  if (contenders.length === 0) return "No winner is named, since results disagree on an optimum.";
  if (winner === undefined) {
    const once =
      graphs === 1 && measure === "time" && !standings.some((one) => one.ratio?.interval);
    return once
      ? "No clear winner: one timing of one graph cannot tell. Add graphs or repeats."
      : `No clear winner: the data cannot decide between ${listOf(contenders)}.`;
  }
  const title = `${measure === "time" ? "Fastest" : `Fewest ${measure}`} on ${graphs > 1 ? `${graphs} graphs` : "this graph"}`;
  const { ratio } = standings.find(({ configuration }) => configuration === winner) ?? {};
  if (!ratio) return `${title}: ${winner}.`;
  const interval = formatInterval(ratio) && ` (95% interval ${formatInterval(ratio)})`;
  return `${title}: ${winner}, at ${formatRatio(ratio.estimate)}× the ${measure} of ${baseline?.configuration}${interval}.`;
}

/** A sentence or two on who won, or why nobody did; empty for a single configuration. */
export function describeConclusion(conclusion: Conclusion): string {
  if (conclusion.standings.length < 2) return "";
  if (conclusion.counted === 0) return "No winner: no graph was proved by every configuration.";
  const leftOut = conclusion.graphs - conclusion.counted;
  const note = ` ${counted(leftOut, "graph is", "graphs are")} left out, as not every configuration proved ${leftOut > 1 ? "them" : "it"}.`;
  return verdictOn(conclusion) + (leftOut > 0 ? note : "");
}
