// The readings that a question offers.
import type { LikelyReading } from "../../types/table.js";
import { type Column, isNo, isNumeric, isYes } from "./columns.js";
import { type Frame, nameOf, titleOf } from "./frame.js";
import { axesIn, spanIn } from "./headings.js";
import type { Lists } from "./lists.js";
import { type Pair, rises } from "./pair.js";

export const asMatrix: LikelyReading = {
  description: "an adjacency matrix",
  options: { layout: "matrix" },
};

export const asEveryLine: LikelyReading = {
  description: "an edge on each line",
  options: { layout: "pairs" },
};

export function asPairs(frame: Frame, [from, to]: Pair): LikelyReading {
  return {
    description: `edges between ${titleOf(frame, from.at)} and ${titleOf(frame, to.at)}`,
    options: { columns: [nameOf(frame, from.at), nameOf(frame, to.at)] },
  };
}

export function asNeighbours(frame: Frame, { vertex, first }: Lists): LikelyReading {
  const columns = first > 1 && { columns: [nameOf(frame, vertex), nameOf(frame, first)] };
  return {
    description: "a vertex and its neighbours in each row",
    options: { layout: "neighbours", ...columns },
  };
}

/** The columns that may hold starts and ends: by their names, as times, or as rising numbers. */
function spanOf({ header, columns }: Frame): readonly number[] | undefined {
  const times = columns.filter(({ kind }) => kind === "time").map(({ at }) => at);
  const rising = columns.findLastIndex((start, at) => {
    const end = columns[at + 1];
    return at > 0 && !!end && rises([start, end]);
  });
  const found = times.length > 1 ? times.slice(-2) : rising > 0 ? [rising, rising + 1] : undefined;
  return spanIn(header?.cells ?? []) ?? found;
}

/** The conflicts that the columns suggest. */
export function asItems(frame: Frame, span = spanOf(frame)): LikelyReading[] {
  const { header, columns } = frame;
  const rule = (description: string, text: string): LikelyReading => ({
    description: `conflicts between rows ${description}`,
    options: { conflict: [text] },
  });
  const names = (ats: readonly number[]): string => ats.map((at) => nameOf(frame, at)).join(",");
  const overlap = span?.every((at) => columns[at]?.kind !== "text") && `overlap:${names(span)}`;
  const groups = columns.filter(
    ({ kind, key, values, at }) =>
      (kind === "text" || kind === "time") && !key && values.size > 1 && !span?.includes(at),
  );
  const readings = groups.slice(0, 3).map(({ at }) => {
    const [same, text] = [`with the same ${titleOf(frame, at)}`, `same:${nameOf(frame, at)}`];
    return overlap ? rule(`${same} that overlap`, `${text}+${overlap}`) : rule(same, text);
  });
  if (overlap) readings.push(rule("that overlap", overlap));
  const axes = axesIn(header?.cells ?? []);
  const across = columns[axes?.[0] ?? -1];
  if (axes && across && isNumeric(across)) {
    const [least, most] = rangeOf(across);
    const distance = Number(((most - least) / 5).toPrecision(1)) || 1;
    readings.unshift(
      rule(`within some distance, such as ${distance}`, `near:${names(axes)},${distance}`),
    );
  }
  return readings;
}

export function isFlag({ values, cells }: Pick<Column, "values" | "cells">): boolean {
  return (
    values.size <= 2 &&
    cells.some(isYes) &&
    cells.some(isNo) &&
    cells.every((cell) => isYes(cell) || isNo(cell))
  );
}

/** Tests on a column that might say which pairs are edges. */
export function asTests(name: string, column: Column): LikelyReading[] {
  const test = (description: string, text: string): LikelyReading => ({
    description: `the pairs whose ${description}`,
    options: { where: [text] },
  });
  const subject = /^\d+$/.test(name) ? `column ${name}` : name;
  if (isFlag(column) || !isNumeric(column)) {
    const values = [...column.values].sort((a, b) => Number(isYes(b)) - Number(isYes(a)));
    return values.slice(0, 2).map((value) => test(`${subject} is ${value}`, `${name}=${value}`));
  }
  const [least, most] = rangeOf(column);
  const middle = Number(((least + most) / 2).toPrecision(2)) || 0;
  return [
    test(`${subject} is above some limit, such as ${middle}`, `${name}>${middle}`),
    test(`${subject} is below some limit, such as ${middle}`, `${name}<${middle}`),
  ];
}

function rangeOf({ values }: Column): [least: number, most: number] {
  const numbers = [...values]
    .map((cell) => Number(cell.replace(",", ".")))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return [numbers[0] ?? 0, numbers.at(-1) ?? 0];
}
