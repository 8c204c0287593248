import * as Plot from "@observablehq/plot";

/** One entry of a legend. */
export interface Key {
  readonly label: string;
  readonly colour?: string;
  readonly symbol?: Plot.SymbolName;
  readonly opacity?: number;
}

export const STOPPED_KEY: Key = { label: "Stopped by a limit", symbol: "times" };

export interface Layout extends Plot.PlotOptions {
  readonly height: number;
  readonly keys?: readonly Key[];
}

/** A chart for any width, so that the page and a downloaded file each get their own layout. */
export type Drawing = (width: number) => Layout;

/** A generous average, since text cannot be measured before it is on the page. */
export const LETTER_WIDTH = 7;

const AXIS_HEIGHT = 44;
const KEY_HEIGHT = 19;
const PRINT_WIDTH = 560;
const PRINT_MARGIN = 8;

export function shorten(text: string, letters: number): string {
  const whole = [...text.replace(/\s+/g, " ")];
  return whole.length > letters ? `${whole.slice(0, letters - 1).join("")}…` : whole.join("");
}

/** Marks inside the SVG, where Plot's own legends are HTML that a downloaded file would lack. */
function legendOf(keys: readonly Key[], width: number, marginLeft: number) {
  const labels = keys.map(({ label }) => shorten(label, 40));
  const keyWidth = 20 + LETTER_WIDTH * Math.max(0, ...labels.map((label) => label.length));
  const columns = Math.max(1, Math.min(keys.length, Math.floor(width / keyWidth)));
  const left = Math.max(0, (width - columns * keyWidth) / 2) + 8 - marginLeft;
  const marks = keys.map(({ colour = "currentColor", symbol = "circle", opacity }, index) => {
    const dx = left + (index % columns) * keyWidth;
    const dy = AXIS_HEIGHT + Math.floor(index / columns) * KEY_HEIGHT + 11;
    const place = { frameAnchor: "bottom-left", dy } as const;
    const paint = symbol === "times" ? { stroke: colour } : { fill: colour };
    return [
      Plot.dot([0], { ...place, ...paint, dx, symbol, opacity, r: 4.5 }),
      Plot.text([labels[index]], { ...place, dx: dx + 10, lineAnchor: "middle" }),
    ];
  });
  return { marks, height: Math.ceil(keys.length / columns) * KEY_HEIGHT };
}

export function toSvg(drawing: Drawing, width: number): Element {
  const { keys = [], marks = [], marginLeft = 62, ...layout } = drawing(width);
  const legend = legendOf(keys, width, marginLeft);
  const axis = { labelAnchor: "center", labelArrow: "none", tickSize: 0, tickPadding: 7 } as const;
  const svg = Plot.plot({
    marginTop: 10,
    marginRight: 24,
    ...layout,
    width,
    height: layout.height + AXIS_HEIGHT + legend.height,
    marginLeft,
    marginBottom: AXIS_HEIGHT + legend.height,
    x: { ...axis, grid: true, labelOffset: AXIS_HEIGHT - 6, ...layout.x },
    y: { ...axis, grid: true, ...layout.y },
    color: { type: "identity" },
    symbol: { type: "identity" },
    marks: [Plot.frame({ anchor: "bottom", strokeOpacity: 0.5 }), marks, legend.marks],
  });
  // The content security policy forbids Plot's style sheet, and ARIA its labels on plain groups.
  svg.querySelector("style")?.remove();
  for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  svg.setAttribute("font-size", "12");
  return svg;
}

function setAttributes(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/** Black on white at the width of a printed column, whatever the screen and its theme. */
export function toSvgFile(drawing: Drawing, title: string): string {
  const svg = toSvg(drawing, PRINT_WIDTH);
  const heading = document.createElementNS(svg.namespaceURI, "title");
  const paper = document.createElementNS(svg.namespaceURI, "rect");
  heading.textContent = title;
  const width = PRINT_WIDTH + 2 * PRINT_MARGIN;
  const height = Number(svg.getAttribute("height")) + 2 * PRINT_MARGIN;
  const box = { x: -PRINT_MARGIN, y: -PRINT_MARGIN, width, height };
  setAttributes(paper, { ...box, fill: "white" });
  svg.prepend(heading, paper);
  setAttributes(svg, {
    width,
    height,
    viewBox: Object.values(box).join(" "),
    color: "black",
    "font-family": "Helvetica, Arial, sans-serif",
  });
  // XML cannot hold control characters, not even escaped.
  return new XMLSerializer().serializeToString(svg).replace(/\p{Cc}/gu, " ");
}
