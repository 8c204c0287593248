import * as Plot from "@observablehq/plot";
import type { Result } from "mwis-dd";
import { formatRounded, formatSeconds } from "../controls/format.js";
import { type Key, type Layout, LETTER_WIDTH, shorten } from "./drawing.js";
import { onCommonGraphs, quantile, rootGap, timeSplit } from "./measures.js";
import { formatCompact, logScale, visibleSeconds } from "./scales.js";
import { isProved, type Series, sum } from "./series.js";

// The charts that give each configuration a row.

export const STOPPED_KEY: Key = { label: "Stopped by a limit", symbol: "times" };

const ROW_HEIGHT = 30;
const FIGURE_WIDTH = 70;
const MOST_DOTS = 200;

/** Names on the left, and a column of figures on the right. */
function rowsOf(all: readonly Series[], width: number, heading: string, figures: string[]) {
  const names = all.map(({ name }) => shorten(name, Math.floor(width / 2.8 / LETTER_WIDTH)));
  const marginLeft = 12 + LETTER_WIDTH * Math.max(...names.map((name) => name.length));
  const column = { textAnchor: "end", dx: FIGURE_WIDTH - 2 } as const;
  return {
    room: width - marginLeft - FIGURE_WIDTH,
    frame: {
      height: 20 + ROW_HEIGHT * all.length,
      marginTop: 20,
      marginLeft,
      marginRight: FIGURE_WIDTH,
      y: { domain: [all.length - 0.5, -0.5], axis: null, grid: false },
    },
    labels: [
      Plot.text(names, { y: (_, row) => row, frameAnchor: "left", textAnchor: "end", dx: -10 }),
      Plot.text(figures, { ...column, y: (_, row) => row, frameAnchor: "right", fontWeight: 600 }),
      Plot.text([heading], { ...column, frameAnchor: "top-right", dy: -16, fillOpacity: 0.7 }),
    ],
  };
}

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
  const crowded = finished.length > 40 * all.length;
  const across = (half: number) => ({
    y1: (_: unknown, row: number) => row - half,
    y2: (_: unknown, row: number) => row + half,
  });
  const values = rows.flatMap((row) => [...row.finished, ...row.stopped]);
  return {
    ...frame,
    x: { ...measure.scale(values, room), inset: 6 },
    keys: stopped.length > 0 ? [STOPPED_KEY] : [],
    marks: [
      labels,
      Plot.rect(rows, {
        ...across(0.32),
        x1: "low",
        x2: "high",
        fill: "colour",
        fillOpacity: 0.25,
      }),
      Plot.dot(finished, {
        x: "x",
        y: "y",
        fill: "colour",
        r: crowded ? 1.7 : 3,
        fillOpacity: 0.8,
      }),
      Plot.dot(stopped, { x: "x", y: "y", stroke: "colour", symbol: "times", r: 4 }),
      Plot.ruleX(rows, { ...across(0.38), x: "median", strokeWidth: 2 }),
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

export function rootBound(all: readonly Series[], width: number): Layout {
  const format = (share: number): string => `${formatRounded(100 * share)}%`;
  return spread(all, width, {
    of: (run) => [rootGap(run) ?? []].flat(),
    format,
    scale: (values, pixels) => ({
      label: "Gap to the optimum",
      domain: [0, values.reduce((a, b) => Math.max(a, b), 0.01)],
      ticks: pixels / 70,
      tickFormat: format,
    }),
  });
}

const PARTS: readonly Key[] = [
  { label: "Clustering", symbol: "square", opacity: 1 },
  { label: "Ordering", symbol: "square", opacity: 0.6 },
  { label: "Compiling", symbol: "square", opacity: 0.25 },
];

export function timeParts(all: readonly Series[], width: number): Layout {
  const splits = onCommonGraphs(all, isProved).map(({ runs }) => timeSplit(runs));
  const totals = splits.map(sum);
  const figures = totals.map((total) => (total > 0 ? formatSeconds(total) : ""));
  const { room, frame, labels } = rowsOf(all, width, "Mean", figures);
  const bars = splits.flatMap((parts, row) =>
    parts.map((seconds, part) => {
      const before = sum(parts.slice(0, part));
      return { x1: before, x2: before + seconds, y1: row - 0.32, y2: row + 0.32, row, part };
    }),
  );
  return {
    ...frame,
    x: {
      label: "Mean time",
      domain: [0, Math.max(...totals) || 1],
      ticks: room / 90,
      tickFormat: (seconds: number) => (seconds === 0 ? "0" : formatSeconds(seconds)),
    },
    opacity: { type: "identity" },
    keys: PARTS,
    marks: [
      labels,
      Plot.rect(bars, {
        ...{ x1: "x1", x2: "x2", y1: "y1", y2: "y2" },
        fill: ({ row }) => all[row]?.colour,
        fillOpacity: ({ part }) => PARTS[part]?.opacity,
      }),
    ],
  };
}
