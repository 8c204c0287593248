import type { Strategy } from "mwis-dd";

// From the colour-blind-safe sets of Okabe and Ito and of Tol. A family shares a hue: light for a
// fixed cluster count, dark for an adaptive one. Each shows on light and on dark backgrounds.
const STRATEGY_COLOURS: Readonly<Record<Strategy, string | undefined>> = {
  auto: "#009e73",
  min: "#7f8790",
  "cbc-fixed": "#56b4e9",
  "cbc-adaptive": "#0072b2",
  "pas-fixed": "#e69f00",
  "pas-adaptive": "#d55e00",
  "pas-vo-fixed": "#cc79a7",
  "pas-vo-adaptive": "#aa3377",
  "weighted-min": "#117733",
  "fixed-order": "#999933",
};

const SPARE_COLOURS = ["#44aa99", "#7b68d9", "#ee6677", "#997700", "#6699cc", "#228833"] as const;

/** For series that are not a plain strategy, such as a second configuration of one. */
export function spareColour(index: number): string {
  return SPARE_COLOURS[index % SPARE_COLOURS.length] ?? SPARE_COLOURS[0];
}

export function strategyColour(strategy: Strategy): string {
  return STRATEGY_COLOURS[strategy] ?? spareColour(0);
}

const SYMBOLS = ["circle", "square", "diamond", "triangle", "star", "cross", "wye"] as const;

/** Shapes tell series apart in black and white too. */
export function symbolAt(index: number): (typeof SYMBOLS)[number] {
  return SYMBOLS[index % SYMBOLS.length] ?? SYMBOLS[0];
}
