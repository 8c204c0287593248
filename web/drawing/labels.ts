import type { Disc, Point, Size } from "./geometry.js";

/** By its middle and its half sizes. */
interface Box extends Readonly<Point> {
  readonly across: number;
  readonly down: number;
}

type Label = Box & { readonly vertex: number; readonly text: string };

const LETTER_WIDTH = 6.2;
const HALF_LINE = 6.5;
const MOST_LETTERS = 22;

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.down + b.down;

/** Writes each below, above or beside its disc, or leaves it out. Earlier ones get a place first. */
export function placeLabels(
  discs: readonly Disc[],
  textOf: (vertex: number) => string,
  frame: Size,
): Label[] {
  const taken = discs.map(({ x, y, r }): Box => ({ x, y, across: 0.7 * r, down: 0.7 * r }));
  // The zoom buttons stand in the top right corner.
  taken.push({ x: frame.width, y: 0, across: 30, down: 58 });
  return discs.flatMap(({ vertex, x, y, r }) => {
    const letters = [...textOf(vertex)];
    if (letters.length > MOST_LETTERS) letters.splice(MOST_LETTERS - 1, Infinity, "…");
    const [across, down] = [(LETTER_WIDTH * letters.length) / 2 + 2, HALF_LINE];
    const box = [
      { x, y: y + r + down + 2 },
      { x, y: y - r - down - 2 },
      { x: x + r + across + 2, y },
      { x: x - r - across - 2, y },
      ...[1, -1].flatMap((side) => [
        { x: x + side * (across - r), y: y + r + down + 2 },
        { x: x + side * (across - r), y: y - r - down - 2 },
      ]),
    ]
      .map(({ x, y }) => ({
        x: Math.max(across, Math.min(frame.width - across, x)),
        y,
        across,
        down,
      }))
      .find((place) => !taken.some((other) => overlap(place, other)));
    if (!box) return [];
    taken.push(box);
    return [{ ...box, vertex, text: letters.join("") }];
  });
}
