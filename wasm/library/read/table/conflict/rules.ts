// Each term of a rule makes a row a box, and rows conflict where their boxes meet.
import type { Term } from "../../../options/table-syntax.js";
import type { Builder } from "../../builder.js";
import { excerpt, placed } from "../../faults.js";
import { compareDecimals, inOneUnit } from "../exact.js";
import { isAmount, isDecimal, isMissing, numberReader, type Spelling } from "../numbers.js";
import { cellsAt, type Row } from "../table.js";
import { isTime, timeReader } from "../times.js";
import { type Axis, boxesMeet, eachMeeting } from "./boxes.js";

/** With the positions of its columns. */
export type PlacedTerm = Term & { readonly at: readonly number[] };

interface Shape {
  readonly axes: readonly Axis[];
  /** For what boxes only approximate. */
  readonly confirm?: (one: number, other: number) => boolean;
}

export function addConflicts(
  rows: readonly Row[],
  rules: readonly (readonly PlacedTerm[])[],
  builder: Builder,
  spelling: Spelling,
): void {
  const made = new Map<string, Shape>();
  function shapeOf(term: PlacedTerm): Shape {
    const key = `${term.kind} ${term.at} ${term.distance}`;
    const shape = made.get(key) ?? { same, overlap, near }[term.kind](rows, term, spelling);
    made.set(key, shape);
    return shape;
  }

  const earlier: ((one: number, other: number) => boolean)[] = [];
  for (const rule of rules) {
    const shapes = rule.map(shapeOf);
    const axes = shapes.flatMap((shape) => shape.axes);
    const checks = shapes.flatMap(({ confirm }) => confirm ?? []);
    const confirmed = (one: number, other: number) => checks.every((check) => check(one, other));
    const boxes = Uint32Array.from(rows.keys()).filter((row) =>
      axes.every(({ low }) => !Number.isNaN(low[row])),
    );
    eachMeeting(boxes, axes, (one, other) => {
      if (confirmed(one, other) && !earlier.some((holds) => holds(one, other)))
        builder.addEdge(one, other);
    });
    earlier.push((one, other) => boxesMeet(axes, one, other) && confirmed(one, other));
  }
}

/** An empty cell is like no other. */
function same(
  rows: readonly Row[],
  { at: [column = 0], columns }: PlacedTerm,
  { warn }: Spelling,
): Shape {
  const groups = new Map<string, number>();
  const cells = cellsAt(rows, column).map((cell) => cell.normalize("NFC").replace(/\s+/g, " "));
  const low = Float64Array.from(cells, (cell) => {
    if (!groups.has(cell)) groups.set(cell, cell === "" ? Number.NaN : groups.size);
    return groups.get(cell) ?? 0;
  });
  const name = excerpt(columns[0] ?? "");
  const values = [...groups.keys()];
  if (groups.has("")) warn(`a row with nothing under ${name} has it in common with no other`);
  if (new Set(values.map((value) => value.toLowerCase())).size < values.length) {
    warn(`some cells under ${name} differ only in their capitals, and do not count as the same`);
  }
  const list = values.find(
    (value) => /[,;|&]/.test(value) && value.split(/\s*[,;|&]\s*/).some((part) => groups.has(part)),
  );
  if (list) warn(`${excerpt(list)} under ${name} looks like a list, but counts as one value`);
  return { axes: [{ low, high: low }] };
}

/** Each cell of a term's columns as an exact decimal, one column after the other. */
function decimalsIn(
  rows: readonly Row[],
  { at, kind, columns }: PlacedTerm,
  spelling: Spelling,
): string[] {
  const cells = at.flatMap((column) => cellsAt(rows, column));
  const first = cells.find((cell) => !isMissing(cell)) ?? "";
  const timed = kind === "overlap" && (isTime(first) || !isAmount(first));
  const distinct = [...new Set(cells)];
  const plain = timed ? timeReader(distinct) : numberReader(distinct, spelling);
  const known = new Map<string, string>();
  return cells.map((cell, place) => {
    let decimal = known.get(cell);
    try {
      if (decimal !== undefined) return decimal;
      if (isMissing(cell))
        throw new Error(
          `there is no value under ${excerpt(columns[place < rows.length ? 0 : 1] ?? "")}`,
        );
      decimal = plain(cell);
      if (!isDecimal(decimal) || !Number.isFinite(Number(decimal)))
        throw new Error(`${excerpt(cell)} is not a number`);
      known.set(cell, decimal);
      return decimal;
    } catch (fault) {
      throw placed(`line ${rows[place % rows.length]?.line}`, fault);
    }
  });
}

/** On the ranks of the ends, which are exact, and drawn in a little so that touching is no overlap. */
function overlap(rows: readonly Row[], term: PlacedTerm, spelling: Spelling): Shape {
  const ends = decimalsIn(rows, term, spelling);
  const sorted = [...new Set(ends)]
    .map((text) => ({ text, value: Number(text) }))
    .sort((a, b) => a.value - b.value || compareDecimals(a.text, b.text));
  const ranks = new Map<string, number>();
  let rank = 0;
  for (const [at, { text, value }] of sorted.entries()) {
    const before = sorted[at - 1];
    if (before && (before.value < value || compareDecimals(before.text, text) < 0)) rank++;
    ranks.set(text, rank);
  }
  const rankAt = (place: number): number => ranks.get(ends[place] ?? "") ?? 0;
  const backwards = rows.find((_, row) => rankAt(row) > rankAt(rows.length + row));
  if (backwards) {
    throw new Error(
      `line ${backwards.line}: it ends before it starts; a time past midnight needs its date`,
    );
  }
  const low = Float64Array.from(rows, (_, row) => rankAt(row) + 0.25);
  const high = Float64Array.from(rows, (_, row) => rankAt(rows.length + row) - 0.25);
  return { axes: [{ low, high }] };
}

/** Doubles decide, except for the pairs that lie within their rounding error of the distance. */
function near(rows: readonly Row[], term: PlacedTerm, spelling: Spelling): Shape {
  if (term.columns.some((name) => /^lat(itude)?$/i.test(name))) {
    spelling.warn("distances were measured in degrees on a flat map, not along the Earth");
  }
  const decimals = decimalsIn(rows, term, spelling);
  const values = Float64Array.from(decimals, Number);
  const [xs, ys] = [values.subarray(0, rows.length), values.subarray(rows.length)];
  const distance = Number(term.distance);
  const errorAt = (value = 0): number => 1e-14 * (Math.abs(value) + distance);
  const axes = [xs, ys].map((axis) => ({
    low: axis.map((value) => value - errorAt(value)),
    high: axis.map((value) => value + distance + errorAt(value)),
  }));
  function confirm(one: number, other: number): boolean {
    const across = (xs[one] ?? 0) - (xs[other] ?? 0);
    const up = (ys[one] ?? 0) - (ys[other] ?? 0);
    const excess = Math.sqrt(across * across + up * up) - distance;
    if (Math.abs(excess) > errorAt(xs[one]) + errorAt(ys[one])) return excess < 0;
    const places = [one, other, rows.length + one, rows.length + other];
    const [x1 = 0n, x2 = 0n, y1 = 0n, y2 = 0n, most = 0n] = inOneUnit([
      ...places.map((place) => decimals[place] ?? "0"),
      term.distance,
    ]);
    return (x1 - x2) ** 2n + (y1 - y2) ** 2n <= most ** 2n;
  }
  return { axes, confirm };
}
