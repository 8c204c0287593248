import * as Plot from "@observablehq/plot";
import { type Key, type Layout, STOPPED_KEY } from "./drawing.js";
import { byDensity, type DensityPoint, performanceProfiles } from "./measures.js";
import { formatRatio, logScale } from "./scales.js";
import { nominalDensity, type Series } from "./series.js";

// The charts that give each configuration a line.

const HEIGHT = 250;
/** Labels stack closer on an upright axis than they fit side by side. */
const UPRIGHT_ROOM = 2 * HEIGHT;

function keysOf(all: readonly Series[]): Key[] {
  return all.map(({ name, colour, symbol }) => ({ label: name, colour, symbol }));
}

/** A line has a gap where a run was stopped. */
function overDensity(
  all: readonly Series[],
  curves: readonly DensityPoint[][],
  y: "seconds" | "ratio",
): Layout {
  const nominal = all.every(({ runs }) => runs.every((run) => nominalDensity(run) !== undefined));
  return {
    height: HEIGHT,
    x: { label: nominal ? "Nominal density" : "Density", inset: 10, ticks: 7 },
    keys: keysOf(all),
    marks: all.map(({ colour, symbol }, index) => [
      Plot.line(curves[index], { x: "density", y, stroke: colour }),
      Plot.dot(curves[index], { x: "density", y, fill: colour, symbol, r: 3.2 }),
    ]),
  };
}

export function timeByDensity(all: readonly Series[]): Layout {
  const curves = all.map((series) => byDensity(series, series));
  const points = curves.flat();
  const times = points.flatMap((point) => point.seconds ?? point.stoppedAfter ?? []);
  const { marks, keys = [], ...layout } = overDensity(all, curves, "seconds");
  const crosses = all.map(({ colour }, index) =>
    Plot.dot(curves[index], { x: "density", y: "stoppedAfter", stroke: colour, symbol: "times" }),
  );
  return {
    ...layout,
    marginLeft: 72,
    y: { ...logScale("Mean time", times, UPRIGHT_ROOM), inset: 6 },
    keys: points.some((point) => point.stoppedAfter) ? [...keys, STOPPED_KEY] : keys,
    marks: [marks, crosses],
  };
}

export function ratioByDensity(all: readonly Series[], baseline: Series): Layout {
  const curves = all.map((series) => byDensity(series, baseline));
  const ratios = curves.flat().flatMap((point) => point.ratio ?? []);
  return {
    ...overDensity(all, curves, "ratio"),
    y: logScale("Time over the baseline's", [1, ...ratios], UPRIGHT_ROOM, formatRatio),
  };
}

export function performanceProfile(all: readonly Series[], width: number): Layout {
  const profiles = performanceProfiles(all);
  const factors = profiles.flat().map((step) => step.factor);
  const largest = factors.reduce((a, b) => Math.max(a, b), 1.1);
  const x = logScale("Factor of the fastest time", [1, largest], width - 90, formatRatio);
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
