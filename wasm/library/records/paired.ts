import type { Ratio } from "../types/compare.js";
import { mean } from "./summary.js";

/** Fewer equal ratios than this are a fair chance among small counts, and prove no lack of spread. */
const tellingTies = 6;

/** The 97.5% point of Student's t, from Fisher's expansion where that is good to three digits. */
function studentPoint(freedom: number): number {
  const terms = [1.959964, 2.372271, 2.822499, 2.55585, 1.589534];
  const few = [12.706, 4.303, 3.182][freedom - 1];
  return few ?? terms.reduce((sum, term, power) => sum + term / freedom ** power, 0);
}

/**
 * Amounts over their partners, with Student's interval on the logarithms. Pairing cancels how hard
 * each graph is, which varies far more than configurations do. A zero leaves no ratio.
 */
export function pairedRatio(
  amounts: readonly number[],
  partners: readonly number[],
): Ratio | undefined {
  const logs = partners
    .slice(0, amounts.length)
    .map((partner, index) => Math.log((amounts[index] ?? 0) / partner));
  const centre = mean(logs);
  if (!Number.isFinite(centre)) return undefined;
  const estimate = Math.exp(centre);
  const error = Math.sqrt(mean(logs.map((log) => (log - centre) ** 2)) / (logs.length - 1));
  if (logs.length < tellingTies && !(error > 1e-12)) return { estimate };
  const factor = Math.exp(studentPoint(logs.length - 1) * error);
  return { estimate, interval: [estimate / factor, estimate * factor] };
}
