import type { ScaleOptions } from "@observablehq/plot";
import { formatRounded, formatSeconds } from "../controls/format.js";

/** A logarithmic axis has no place for a time that the clock rounded to zero. */
export function visibleSeconds(seconds: number): number {
  return Math.max(seconds, 1e-6);
}

const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

export const formatCompact = (count: number): string => compact.format(count);
export const formatFactor = (ratio: number): string => `${formatRounded(ratio)}×`;

export function logScale(
  label: string,
  values: readonly number[],
  pixels: number,
  tickFormat: (value: number) => string = formatSeconds,
): ScaleOptions {
  const low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 1);
  const high = values.reduce((a, b) => Math.max(a, b), low * 1.1);
  const ticks = Math.max(3, pixels / 110);
  return { type: "log", label: `${label} (log scale)`, domain: [low, high], ticks, tickFormat };
}
