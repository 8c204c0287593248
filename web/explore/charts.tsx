import * as Plot from "@observablehq/plot";
import type { JSX } from "preact";
import { useCallback } from "preact/hooks";
import { Chart } from "../charts/chart.js";
import type { Layout } from "../charts/drawing.js";
import { spareColour, symbolAt } from "../colours.js";
import { labelOf } from "../graphs/measures.js";
import type { Side } from "./compile.js";

const MOST_LABELLED = 20;
const MOST_KEYS = 12;

const wholeOnly = (tick: number): string => (Number.isInteger(tick) ? String(tick) : "");

function widths(sides: readonly Side[]): Layout {
  return {
    height: 170,
    x: { label: "Layer", tickFormat: wholeOnly },
    y: { label: "Nodes", zero: true, nice: true, ticks: 4, tickFormat: wholeOnly },
    keys: sides.map(({ name, colour }) => ({ label: name, colour })),
    marks: sides.map(({ colour: stroke, diagram: { layers } }, position) => {
      // The first is drawn wider, so that it still shows where the second covers it.
      const strokeWidth = position === 0 ? 3.5 : 1.8;
      return [
        Plot.lineY(layers, { y: "widthBeforeLimit", stroke, strokeWidth: 1, strokeDasharray: "3" }),
        Plot.lineY(layers, { y: "width", stroke, strokeWidth }),
      ];
    }),
  };
}

export function WidthChart({ sides }: { readonly sides: readonly Side[] }): JSX.Element {
  return (
    <Chart title="Width of each layer" drawing={useCallback(() => widths(sides), [sides])}>
      Dashed lines show how wide a layer grew before nodes were merged or dropped. The later the
      limit is reached, the less is lost.
    </Chart>
  );
}

function clusters({ graph, diagram }: Side): Layout {
  const keys = diagram.clusters.map((members, position) => ({
    label: `Cluster ${position + 1}`,
    colour: spareColour(position),
    symbol: symbolAt(position),
    members,
  }));
  const dots = keys.flatMap(({ members, colour, symbol }) =>
    members.map((vertex) => ({
      colour,
      symbol,
      label: labelOf(graph, vertex),
      degree: diagram.vertices[vertex]?.degree,
      weight: Number(diagram.vertices[vertex]?.weight),
    })),
  );
  const place = { x: "degree", y: "weight" };
  const labels = Plot.group(
    { text: (names: string[]) => names.join(", ") },
    { ...place, text: "label", dx: 9, textAnchor: "start" as const },
  );
  return {
    height: 190,
    x: { label: "Degree", inset: 24, tickFormat: wholeOnly },
    y: { label: "Weight", inset: 8, ticks: 5 },
    keys: keys.slice(0, MOST_KEYS),
    marks: [
      Plot.dot(dots, { ...place, fill: "colour", symbol: "symbol", r: 4.5, title: "label" }),
      dots.length <= MOST_LABELLED ? Plot.text(dots, labels) : null,
    ],
  };
}

export function ClusterChart({ side }: { readonly side: Side }): JSX.Element {
  const drawing = useCallback(() => clusters(side), [side]);
  return (
    <Chart title={`Clusters of ${side.name}`} drawing={drawing}>
      Each mark is a vertex. Clusters are numbered in the order that the strategy visits them.
    </Chart>
  );
}
