import type { ScaleOptions } from "@observablehq/plot";
import { formatRounded, formatSeconds } from "../controls/format.js";

/** A logarithmic axis has no place for a time that the clock rounded to zero. */
export function visibleSeconds(seconds: number): number {
  return Math.max(seconds, 1e-6);
}

const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

export const formatCompact = (count: number): string => compact.format(count);
export const formatFactor = (ratio: number): string => `${formatRounded(ratio)}×`;

/** Round numbers that enclose the values, as many as fit, where Plot would label every digit. */
export function logTicks(values: readonly number[], most: number): number[] {
  const low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 1);
  const high = values.reduce((a, b) => Math.max(a, b), low * 1.01);
  const first = Math.floor(Math.log10(low));
  const decades = Array.from({ length: Math.log10(high) - first + 2 }, (_, i) => first + i);
  const enclosing = (digits: readonly number[]): number[] =>
    decades
      .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
      .filter((_, i, all) => (all[i + 1] ?? Infinity) > low && (all[i - 1] ?? 0) < high);
  const finer = [
    [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8],
    [1, 1.5, 2, 3, 5, 7],
    [1, 2, 5],
    [1, 3],
  ];
  return finer.map(enclosing).find((ticks) => ticks.length <= most) ?? enclosing([1]);
}

export function logScale(
  label: string,
  values: readonly number[],
  pixels: number,
  format: (value: number) => string = formatSeconds,
): ScaleOptions {
  const most = Math.max(4, Math.floor(pixels / 56));
  const ticks = logTicks(values, most);
  const stride = Math.ceil(ticks.length / (most + 1));
  // The axis ends at closer round numbers than its ticks, so that little of it is empty.
  const ends = logTicks(values, 3 * most);
  const [low = 1, high = 1] = ticks.length > 3 ? [ends[0], ends.at(-1)] : [ticks[0], ticks.at(-1)];
  return {
    // The same curve as "log", whose axis would leave some of these ticks without a label.
    type: "symlog",
    constant: low / 1e6,
    label: `${label} (log scale)`,
    domain: [low, high],
    ticks: ticks.filter((tick, index) => index % stride === 0 && tick >= low && tick <= high),
    tickFormat: format,
  };
}
