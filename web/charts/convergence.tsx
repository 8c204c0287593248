import * as Plot from "@observablehq/plot";
import type { Progress } from "mwis-dd";
import type { JSX } from "preact";
import { useCallback } from "preact/hooks";
import { formatSeconds } from "../controls/format.js";
import { Chart } from "./chart.js";
import { type Key, type Layout, LETTER_WIDTH } from "./drawing.js";

const LINES = [
  { field: "bound", label: "Bound", colour: "#d55e00", symbol: "diamond" },
  { field: "value", label: "Best value found", colour: "#009e73", symbol: "circle" },
] as const satisfies readonly (Key & { field: keyof Progress })[];

function formatWeight(weight: number): string {
  const notation = Math.abs(weight) < 1e9 ? "standard" : "scientific";
  return weight.toLocaleString("en", { notation, maximumSignificantDigits: 9 });
}

function convergence(points: readonly Progress[], width: number): Layout {
  const curve = "step-after";
  const steps = points.map(({ seconds, value, bound }) => ({
    seconds,
    value: Number(value),
    bound: Number(bound),
  }));
  const weights = steps.slice(0, 1).flatMap(({ value, bound }) => [value, bound]);
  const letters = Math.max(3, ...weights.map((weight) => formatWeight(weight).length));
  return {
    height: 180,
    marginLeft: 36 + letters * LETTER_WIDTH,
    x: {
      label: "Time",
      domain: [0, steps.at(-1)?.seconds || 0.001],
      ticks: width / 110,
      tickFormat: (seconds: number) => (seconds === 0 ? "0" : formatSeconds(seconds)),
    },
    y: { label: "Weight", ticks: 4, nice: true, inset: 6, tickFormat: formatWeight },
    keys: LINES,
    marks: [
      Plot.areaY(steps, { x: "seconds", y1: "value", y2: "bound", curve, fillOpacity: 0.07 }),
      LINES.map(({ field: y, colour, symbol }) => [
        Plot.line(steps, { x: "seconds", y, curve, stroke: colour, strokeWidth: 2 }),
        Plot.dot(steps.slice(-1), { x: "seconds", y, symbol, fill: colour, r: 4 }),
      ]),
    ],
  };
}

interface ConvergenceProps {
  readonly points: readonly Progress[];
}

export default function ConvergenceChart({ points }: ConvergenceProps): JSX.Element {
  const drawing = useCallback((width: number) => convergence(points, width), [points]);
  return (
    <Chart title="Value and bound over time" drawing={drawing}>
      The optimum lies between the two lines. Where they meet, it is proved.
    </Chart>
  );
}
