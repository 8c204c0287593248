import * as Plot from "@observablehq/plot";
import { formatSeconds } from "../controls/format.js";
import type { Key, Layout } from "./drawing.js";
import { onCommonGraphs, timeSplit } from "./measures.js";
import { rowsOf } from "./rows.js";
import { formatShare } from "./scales.js";
import { isProved, type Series, sum } from "./series.js";

const PARTS: readonly Key[] = [
  { label: "Clustering", symbol: "square", opacity: 1 },
  { label: "Ordering", symbol: "square", opacity: 0.6 },
  { label: "Compiling", symbol: "square", opacity: 0.25 },
];

/** Shares rather than seconds, so that a slow configuration does not flatten the others' bars. */
export function timeParts(all: readonly Series[], width: number): Layout {
  const splits = onCommonGraphs(all, isProved).map(({ runs }) => timeSplit(runs));
  const figures = splits.map(sum).map((total) => (total > 0 ? formatSeconds(total) : "–"));
  const { room, frame, labels } = rowsOf(all, width, "Mean", figures);
  const bars = splits.flatMap((parts, row) => {
    const shareBefore = (part: number): number => sum(parts.slice(0, part)) / sum(parts);
    return PARTS.map(({ opacity }, part) => {
      return { row, opacity, from: shareBefore(part), to: shareBefore(part + 1) };
    });
  });
  return {
    ...frame,
    x: { label: "Share of the time", domain: [0, 1], ticks: room / 70, tickFormat: formatShare },
    opacity: { type: "identity" },
    keys: PARTS,
    marks: [
      labels,
      Plot.rect(bars, {
        x1: "from",
        x2: "to",
        y1: ({ row }) => row - 0.32,
        y2: ({ row }) => row + 0.32,
        fill: ({ row }) => all[row]?.colour,
        fillOpacity: "opacity",
      }),
    ],
  };
}
