import * as Plot from "@observablehq/plot";
import { isProved, type Result } from "mwis-dd";
import { formatSeconds, formatShare } from "../controls/format.js";
import { type Layout, STOPPED_KEY } from "./drawing.js";
import { quantile, rootGap } from "./measures.js";
import { rowsOf } from "./rows.js";
import { formatCompact, logScale, visibleSeconds } from "./scales.js";
import type { Series } from "./series.js";

// The charts that show every run as a dot, with each configuration's median and quartiles.

const MOST_DOTS = 200;

/** An even sample, since thousands of dots say no more and take long to draw. */
function thinned(values: readonly number[]): number[] {
  const stride = Math.ceil(values.length / MOST_DOTS);
  return values.toSorted((a, b) => b - a).filter((_, index) => index % stride === 0);
}

interface Measure {
  readonly of: (run: Result) => readonly number[];
  readonly format: (value: number) => string;
  readonly scale: (values: readonly number[], pixels: number) => Plot.ScaleOptions;
}

function spread(all: readonly Series[], width: number, measure: Measure): Layout {
  const rows = all.map(({ runs, colour }) => {
    const finished = runs.filter(isProved).flatMap(measure.of);
    const stopped = runs.filter((run) => !isProved(run)).flatMap(measure.of);
    const [low, median, high] = [0.25, 0.5, 0.75].map((at) =>
      quantile(finished, stopped.length, at),
    );
    const unknown = runs.every(isProved) ? "" : "stopped";
    const figure = median === undefined ? unknown : measure.format(median);
    return { colour, finished, stopped, low, median, high, figure };
  });
  const figures = rows.map((row) => row.figure);
  const { room, frame, labels } = rowsOf(all, width, "Median", figures);
  const dots = (kind: "finished" | "stopped") =>
    rows.flatMap((row, place) =>
      thinned(row[kind]).map((x, index, { length }) => {
        // The golden ratio scatters dots evenly, and the same way each time.
        const scatter = length > 5 ? (((index * 0.618) % 1) - 0.5) * 0.44 : 0;
        return { x, y: place + scatter, colour: row.colour };
      }),
    );
  const [finished, stopped] = [dots("finished"), dots("stopped")];
  const mostInRow = Math.max(...rows.map((row) => row.finished.length));
  const r = Math.max(1.7, 4.5 - Math.log(mostInRow || 1) / 1.8);
  const across = (half: number) => ({
    y1: (_: unknown, row: number) => row - half,
    y2: (_: unknown, row: number) => row + half,
  });
  const values = rows.flatMap((row) => [...row.finished, ...row.stopped]);
  return {
    ...frame,
    x: { ...measure.scale(values, room), inset: 8 },
    keys: stopped.length > 0 ? [STOPPED_KEY] : [],
    marks: [
      labels,
      Plot.rect(rows, { ...across(0.32), x1: "low", x2: "high", fill: "colour", opacity: 0.25 }),
      Plot.dot(finished, { x: "x", y: "y", fill: "colour", r, fillOpacity: 0.85 }),
      Plot.dot(stopped, { x: "x", y: "y", stroke: "colour", symbol: "times", r: 4 }),
      mostInRow > 1 ? Plot.ruleX(rows, { ...across(0.38), x: "median", strokeWidth: 2 }) : null,
    ],
  };
}

/** The spread is over graphs; for a single graph, it is over the repeated timings. */
export function solveTime(all: readonly Series[], width: number): Layout {
  const single = all.every(({ runs }) => runs.length <= 1);
  return spread(all, width, {
    of: (run) => (single && run.samples?.length ? run.samples : [run.seconds]).map(visibleSeconds),
    format: formatSeconds,
    scale: (values, pixels) => logScale("Solve time", values, pixels),
  });
}

export function subproblems(all: readonly Series[], width: number): Layout {
  return spread(all, width, {
    // A method that compiles no diagram has no count.
    of: ({ stats }) => (stats.subproblems > 0 ? [stats.subproblems] : []),
    format: formatCompact,
    scale: (values, pixels) => logScale("Subproblems", values, pixels, formatCompact),
  });
}

function shares(label: string, of: (run: Result) => number | undefined) {
  return (all: readonly Series[], width: number): Layout =>
    spread(all, width, {
      of: (run) => [of(run) ?? []].flat(),
      format: formatShare,
      scale: (values, pixels) => ({
        label,
        domain: [0, values.reduce((a, b) => Math.max(a, b), 0.01)],
        ticks: pixels / 70,
        tickFormat: formatShare,
      }),
    });
}

export const rootBound = shares("Gap to the optimum", rootGap);

export const orderingShare = shares(
  "Share of the time",
  ({ stats, seconds }) =>
    (stats.clusteringSeconds + stats.orderingSeconds) / visibleSeconds(seconds),
);
