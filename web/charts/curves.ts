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
  return {
    height: HEIGHT,
    marginLeft: 72,
    x: {
      ...(axis === "Width" ? { type: "log", ticks: xs, tickFormat: formatCompact } : { ticks: 7 }),
      label: axis,
      inset: 10,
    },
    y: {
      ...(y === "time"
        ? logScale("Mean time", values, UPRIGHT_ROOM)
        : logScale("Time over the baseline's", [1, ...values], UPRIGHT_ROOM, formatFactor)),
      inset: 6,
      clamp: true,
    },
    keys: [...keysOf(all), ...(lines.flat().some((point) => point.stopped) ? [STOPPED_KEY] : [])],
    marks: all.map(({ colour, symbol }, place) => [
      Plot.ruleX(lines[place], { x: "x", y1: "low", y2: "high", stroke: colour, opacity: 0.4 }),
      Plot.line(lines[place], { x: "x", y: "y", stroke: colour }),
      Plot.dot(lines[place], { x: "x", y: "y", fill: colour, symbol, r: 3.2 }),
      Plot.dot(
        lines[place]?.filter((point) => point.stopped),
        { x: "x", frameAnchor: "top", stroke: colour, symbol: "times" },
      ),
    ]),
  };
}

export function performanceProfile(all: readonly Series[], width: number): Layout {
  const profiles = performanceProfiles(all);
  const factors = profiles.flat().map((step) => step.factor);
  const largest = factors.reduce((a, b) => Math.max(a, b), 1.1);
  const x = logScale("Factor of the fastest time", [1, largest], width - 90, formatFactor);
  const [, end] = x.domain ?? [];
  return {
    height: HEIGHT,
    x,
    y: { label: "Graphs proved", domain: [0, 1], ticks: 5, tickFormat: "%" },
    keys: keysOf(all),
    marks: all.map(({ colour, symbol }, index) => {
      const steps = profiles[index] ?? [];
      const last = { factor: end, share: steps.at(-1)?.share ?? 0 };
      const line = [{ factor: 1, share: 0 }, ...steps, last];
      const marked = steps.filter((_, step) => (step + 1) % Math.ceil(steps.length / 5) === 0);
      return [
        Plot.line(line, { x: "factor", y: "share", curve: "step-after", stroke: colour }),
        Plot.dot(marked, { x: "factor", y: "share", fill: colour, symbol, r: 3.2 }),
      ];
    }),
  };
}
