import * as Plot from "@observablehq/plot";
import type { Conclusion } from "mwis-dd";
import { type Key, type Layout, STOPPED_KEY } from "./drawing.js";
import { performanceProfiles } from "./measures.js";
import { formatCompact, formatFactor, logScale, visibleSeconds } from "./scales.js";
import type { Series } from "./series.js";

// The charts that give each configuration a line.

const HEIGHT = 250;
/** Labels stack closer on an upright axis than they fit side by side. */
const UPRIGHT_ROOM = 2 * HEIGHT;

function keysOf(all: readonly Series[]): Key[] {
  return all.map(({ name, colour, symbol }) => ({ label: name, colour, symbol }));
}

/** Conclusions for groups that are named by a number, which becomes the horizontal axis. */
export interface Curves {
  readonly all: readonly Series[];
  readonly axis: "Density" | "Nominal density" | "Width";
  readonly groups: readonly Conclusion[];
}

export function curves({ all, axis, groups }: Curves, y: "time" | "ratio"): Layout {
  const inOrder = groups.toSorted((a, b) => Number(a.group) - Number(b.group));
  const lines = all.map(({ name }, place) =>
    inOrder.map(({ group, standings }) => {
      const { mean, ratio, stopped } = standings.find((one) => one.configuration === name) ?? {};
      const figures = {
        time: mean && visibleSeconds(mean),
        ratio: place > 0 ? ratio?.estimate : 1,
      };
      const [low, high] = (y === "ratio" && ratio?.interval) || [];
      return { x: Number(group), y: figures[y], low, high, stopped };
    }),
  );
  const values = lines.flat().flatMap((point) => point.y || []);
  const xs = inOrder.map(({ group }) => Number(group));
  const ticks = axis === "Width" ? { type: "log" as const, tickFormat: formatCompact } : {};
  const scale =
    y === "time"
      ? logScale("Mean time", values, UPRIGHT_ROOM)
      : logScale("Time over the baseline's", [1, ...values], UPRIGHT_ROOM, formatFactor);
  return {
    height: HEIGHT,
    marginLeft: 72,
    x: { ...ticks, label: axis, inset: 14, ticks: axis === "Width" ? xs : 4 },
    y: { ...scale, inset: 6, clamp: true },
    keys: [...keysOf(all), ...(lines.flat().some((point) => point.stopped) ? [STOPPED_KEY] : [])],
    marks: all.map(({ colour: stroke, symbol }, place) => {
      const points = lines[place] ?? [];
      const stopped = points.filter((point) => point.stopped);
      // Side by side, or the intervals would hide each other.
      const at = { x: "x", dx: Math.min(2.5, 24 / all.length) * (place - all.length / 2) };
      return [
        Plot.ruleX(points, { ...at, y1: "low", y2: "high", stroke, opacity: 0.45 }),
        Plot.line(points, { ...at, y: "y", stroke }),
        Plot.dot(points, { ...at, y: "y", fill: stroke, symbol, r: 3.2 }),
        Plot.dot(stopped, { ...at, frameAnchor: "top", stroke, symbol: "times" }),
      ];
    }),
  };
}

export function performanceProfile(all: readonly Series[], width: number): Layout {
  const profiles = performanceProfiles(all);
  const factors = profiles.flat().map((step) => step.factor);
  const largest = factors.reduce((a, b) => Math.max(a, b), 1.1);
  const x = logScale("Factor of the fastest time", [1, largest], width - 90, formatFactor);
  return {
    height: HEIGHT,
    x,
    y: { label: "Graphs proved", domain: [0, 1], ticks: 5, tickFormat: "%" },
    keys: keysOf(all),
    marks: all.map(({ colour, symbol }, index) => {
      const steps = profiles[index] ?? [];
      const last = { factor: largest, share: steps.at(-1)?.share ?? 0 };
      const line = [{ factor: 1, share: 0 }, ...steps, last];
      const marked = steps.filter((_, step) => (step + 1) % Math.ceil(steps.length / 5) === 0);
      return [
        Plot.line(line, { x: "factor", y: "share", curve: "step-after", stroke: colour }),
        Plot.dot(marked, { x: "factor", y: "share", fill: colour, symbol, r: 3.2 }),
      ];
    }),
  };
}
