// A rule's terms put a row in groups or make it a box. Rows conflict where a group's boxes meet.
import type { Term } from "../../../options/table-syntax.js";
import type { Builder } from "../../builder.js";
import { excerpt, placed } from "../../faults.js";
import { compareDecimals, inOneUnit } from "../exact.js";
import { isAmount, isDecimal, isMissing, numberReader, type Spelling } from "../numbers.js";
import { cellsAt, type Row } from "../table.js";
import { isTime, timeReader } from "../times.js";
import { type Axis, boxesMeet, eachMeeting } from "./boxes.js";
import { Groups, type Search } from "./groups.js";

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
  const made = new Map<string, Shape | Groups>();
  function partOf(term: PlacedTerm): Shape | Groups {
    const key = `${term.kind} ${term.at} ${term.distance}`;
    const part = made.get(key) ?? { same, overlap, near }[term.kind](rows, term, spelling);
    made.set(key, part);
    return part;
  }

  const earlier: ((one: number, other: number) => boolean)[] = [];
  for (const rule of rules) {
    const parts = rule.map(partOf);
    const axes = parts.flatMap((part) => (part instanceof Groups ? [] : part.axes));
    const groups = parts.filter((part) => part instanceof Groups);
    const checks = parts.flatMap((part) => (part instanceof Groups ? [] : (part.confirm ?? [])));
    const confirmed = (one: number, other: number) => checks.every((check) => check(one, other));
    const search = groups.reduce<Search>(
      (inner, each) => each.within(inner),
      (boxes, visit) => eachMeeting(boxes, axes, visit),
    );
    search(Uint32Array.from(rows.keys()), (one, other) => {
      if (confirmed(one, other) && !earlier.some((holds) => holds(one, other)))
        builder.addEdge(one, other);
    });
    earlier.push(
      (one, other) =>
        groups.every((each) => each.firstShared(one, other) !== undefined) &&
        boxesMeet(axes, one, other) &&
        confirmed(one, other),
    );
  }
}

function same(rows: readonly Row[], { at, columns }: PlacedTerm, { warn }: Spelling): Groups {
  return new Groups(cellsAt(rows, at[0] ?? 0), excerpt(columns[0] ?? ""), warn);
}

/** Each cell of a term's columns as an exact decimal, one column after the other. */
function decimalsIn(
  rows: readonly Row[],
  { at, kind, columns }: PlacedTerm,
  spelling: Spelling,
): string[] {
  const cells = cellsAt(rows, at[0] ?? 0).concat(cellsAt(rows, at[1] ?? 0));
  const first = cells.find((cell) => !isMissing(cell)) ?? "";
  const timed = kind === "overlap" && (isTime(first) || !isAmount(first));
  const plain = timed
    ? timeReader(cells)
    : numberReader(cells.slice(0, 2000).concat(cells.slice(-2000)), spelling);
  return cells.map((cell, place) => {
    try {
      if (cell.length <= 4 && isMissing(cell)) {
        throw new Error(
          `there is no value under ${excerpt(columns[place < rows.length ? 0 : 1] ?? "")}`,
        );
      }
      const decimal = plain(cell);
      if (timed || (isDecimal(decimal) && Number.isFinite(Number(decimal)))) return decimal;
      throw new Error(`${excerpt(cell)} is not a number`);
    } catch (fault) {
      throw placed(`line ${rows[place % rows.length]?.line}`, fault);
    }
  });
}

function doublesOf(decimals: readonly string[]): Float64Array {
  return new Float64Array(decimals.length).map((_, at) => Number(decimals[at]));
}

/** Touching is no overlap. Where doubles are equal, the decimals decide. */
function overlap(rows: readonly Row[], term: PlacedTerm, spelling: Spelling): Shape {
  const decimals = decimalsIn(rows, term, spelling);
  const values = doublesOf(decimals);
  const count = rows.length;
  const order = (one: number, other: number): number =>
    (values[one] ?? 0) - (values[other] ?? 0) ||
    compareDecimals(decimals[one] ?? "", decimals[other] ?? "");
  const backwards = rows.find((_, row) => order(row, count + row) > 0);
  if (backwards) {
    throw new Error(
      `line ${backwards.line}: it ends before it starts; a time past midnight needs its date`,
    );
  }
  // A moment's box is turned inside out, so that many equal ones do not all meet.
  const isMoment = (row: number) =>
    decimals[row] === decimals[count + row] && (decimals[row]?.length ?? 0) < 16;
  const inset = (row: number, value: number) =>
    isMoment(row) ? Math.abs(value) * Number.EPSILON + Number.MIN_VALUE : 0;
  const low = values.slice(0, count).map((value, row) => value + inset(row, value));
  const high = values.slice(count).map((value, row) => value - inset(row, value));
  return {
    axes: [{ low, high }],
    confirm: (one, other) => order(one, count + other) < 0 && order(other, count + one) < 0,
  };
}

/** Doubles decide, except for the pairs that lie within their rounding error of the distance. */
function near(rows: readonly Row[], term: PlacedTerm, spelling: Spelling): Shape {
  if (term.columns.some((name) => /^lat(itude)?$/i.test(name))) {
    spelling.warn("distances were measured in degrees on a flat map, not along the Earth");
  }
  const decimals = decimalsIn(rows, term, spelling);
  const values = doublesOf(decimals);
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
