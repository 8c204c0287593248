import * as Plot from "@observablehq/plot";
import { LETTER_WIDTH, shorten } from "./drawing.js";
import type { Series } from "./series.js";

const ROW_HEIGHT = 30;

/** Two lines at most. Names often differ only in their variations, which come last. */
function linesOf(name: string, letters: number): string[] {
  const space = name.length > letters ? name.lastIndexOf(" ", letters) : -1;
  const lines = space > 0 ? [name.slice(0, space), name.slice(space + 1)] : [name];
  return lines.map((line) => shorten(line, letters));
}

/** A row for each configuration, with its name on the left and a figure on the right. */
export function rowsOf(all: readonly Series[], width: number, heading: string, figures: string[]) {
  const letters = Math.max(15, Math.floor(width / 3.5 / LETTER_WIDTH));
  const lines = all.map(({ name }) => linesOf(name, letters));
  const names = lines.map((parts) => parts.join("\n"));
  const marginLeft = 10 + LETTER_WIDTH * Math.max(...lines.flat().map((line) => line.length));
  const marginRight = 17 + LETTER_WIDTH * Math.max(7, ...figures.map((text) => text.length));
  const column = { textAnchor: "end", dx: marginRight - 2 } as const;
  return {
    room: width - marginLeft - marginRight,
    frame: {
      height: 20 + ROW_HEIGHT * all.length,
      marginTop: 20,
      marginLeft,
      marginRight,
      y: { domain: [all.length - 0.5, -0.5], axis: null, grid: false },
    },
    labels: [
      Plot.text(names, { y: (_, row) => row, frameAnchor: "left", textAnchor: "end", dx: -10 }),
      Plot.text(figures, { ...column, y: (_, row) => row, frameAnchor: "right", fontWeight: 600 }),
      Plot.text([heading], { ...column, frameAnchor: "top-right", dy: -16, fillOpacity: 0.7 }),
    ],
  };
}
