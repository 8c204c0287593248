import { expect, test } from "vitest";
import { performanceProfiles, quantile, rootGap } from "../../../web/charts/measures.js";
import { densityOf } from "../../../web/charts/series.js";
import { analyse } from "../../../web/compare/analysis.js";
import { record, STOPPED } from "../../web/support/records.js";

test("a quantile ranks stopped runs last, and is unknown where it would need one", () => {
  expect(quantile([4, 1, 2, 3], 0, 0.5)).toBe(2.5);
  expect(quantile([4, 1, 2, 3], 1, 0.5)).toBe(3);
  expect(quantile([1, 2], 2, 0.25)).toBe(1.75);
  expect(quantile([1, 2], 2, 0.5)).toBeUndefined();
  expect(quantile([], 0, 0.5)).toBeUndefined();
});

test("density comes from the folder, or else the graph", () => {
  expect(densityOf(record("set/dens-0.9/a", "min", 1))).toBe(0.9);
  expect(densityOf(record("loose", "min", 1))).toBe(0.4);
});

test("in a profile a stopped run is neither the fastest nor proved, and half-run graphs wait", () => {
  const { all } = analyse({
    results: [
      record("a", "min", 4),
      record("a", "cbc-fixed", 1),
      record("b", "min", 9),
      record("b", "cbc-fixed", 0.5, STOPPED),
      record("c", "min", 1),
    ],
  });
  expect(performanceProfiles(all)).toEqual([
    [
      { factor: 1, share: 0.5 },
      { factor: 4, share: 1 },
    ],
    [{ factor: 1, share: 0.5 }],
  ]);
});

test("the root gap needs a proved optimum other than zero", () => {
  expect(rootGap(record("a", "min", 1))).toBe(0.5);
  expect(
    rootGap(record("a", "min", 1, { problem: "vertex-cover", stats: { rootBound: "75" } })),
  ).toBe(0.25);
  expect(rootGap(record("a", "min", 1, STOPPED))).toBeUndefined();
  expect(rootGap(record("a", "min", 1, { value: "0" }))).toBeUndefined();
});

test("a repeated run counts once", () => {
  const [min] = analyse({ results: [record("a", "min", 1), record("a", "min", 9)] }).all;
  expect(min.runs.map((run) => run.seconds)).toEqual([1]);
});
