import type { Test } from "../../options/table-syntax.js";
import { excerpt } from "../faults.js";
import { compareDecimals } from "./exact.js";
import { isDecimal, isMissing, numberReader, type Spelling } from "./numbers.js";

const holds: Record<Test["operator"], (order: number) => boolean> = {
  "=": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** Numbers are compared exactly, and words in either case. `sample` shows how cells are spelled. */
export function cellTest({ operator, value }: Test, sample: readonly string[], spelling: Spelling) {
  const passes = holds[operator];
  const plain = numberReader(sample, spelling);
  const limit = isDecimal(value) ? value : plain(value);
  const numeric = isDecimal(limit);
  const ordered = operator !== "=" && operator !== "!=";
  if (ordered && !numeric) throw new Error(`${operator} needs a number, not ${excerpt(value)}`);

  return (cell = ""): boolean => {
    const number = numeric ? plain(cell) : "";
    if (isDecimal(number)) return passes(compareDecimals(number, limit));
    const same = cell.toLowerCase() === value.toLowerCase();
    // A missing value is neither like another nor unlike it.
    if (!same && numeric && isMissing(cell)) return false;
    if (!ordered) return passes(same ? 0 : 1);
    if (/^[+-]?inf(inity)?$/i.test(cell)) return passes(cell.startsWith("-") ? -1 : 1);
    throw new Error(`${excerpt(cell)} is not a number, so it cannot be compared with ${value}`);
  };
}
