import fc from "fast-check";
import { expect, test } from "vitest";
import {
  byDensity,
  performanceProfiles,
  quantile,
  ratioTo,
  rootGap,
  timeSplit,
} from "../../../web/charts/measures.js";
import { logTicks } from "../../../web/charts/scales.js";
import { outcomesOf, seriesOf, tally, verdict } from "../../../web/compare/analysis.js";
import { record, STOPPED } from "../../web/support/records.js";

test("a quantile ranks stopped runs last, and is unknown where it would need one", () => {
  expect(quantile([4, 1, 2, 3], 0, 0.5)).toBe(2.5);
  expect(quantile([4, 1, 2, 3], 1, 0.5)).toBe(3);
  expect(quantile([1, 2], 2, 0.25)).toBe(1.75);
  expect(quantile([1, 2], 2, 0.5)).toBeUndefined();
  expect(quantile([], 0, 0.5)).toBeUndefined();
});

test("a ratio covers the graphs that both ran, and is withheld if either was stopped", () => {
  const baseline = [record("a", "min", 2), record("b", "min", 6), record("c", "min", 100)];
  const rival = [record("a", "cbc-fixed", 1), record("b", "cbc-fixed", 1)];
  expect(ratioTo(baseline, rival)).toBe(0.25);
  const stopped = [...rival, record("c", "cbc-fixed", 1, STOPPED)];
  expect(ratioTo(baseline, stopped)).toBeUndefined();
  expect(ratioTo(stopped, baseline)).toBeUndefined();
  expect(ratioTo(baseline, [])).toBeUndefined();
});

test("density comes from the folder or else the graph, and a stopped run leaves no mean", () => {
  const [min] = seriesOf({
    results: [
      record("set/dens-0.9/a", "min", 1),
      record("set/dens-0.9/b", "min", 3),
      record("set/dens-0.1/a", "min", 5),
      record("set/dens-0.1/b", "min", 60, STOPPED),
      record("loose", "min", 7),
    ],
  });
  expect(byDensity(min, min)).toEqual([
    { density: 0.1, stoppedAfter: 60 },
    { density: 0.4, seconds: 7, ratio: 1 },
    { density: 0.9, seconds: 2, ratio: 1 },
  ]);
});

test("in a profile a stopped run is neither the fastest nor proved, and half-run graphs wait", () => {
  const all = seriesOf({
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

test("the parts of the time add up to its mean", () => {
  const stats = { clusteringSeconds: 1, orderingSeconds: 2 };
  expect(timeSplit([record("a", "min", 10, { stats }), record("b", "min", 4)])).toEqual([
    0.5, 1, 5.5,
  ]);
});

test("the ticks of a log axis rise and enclose every value", () => {
  const value = fc.double({ min: 1e-6, max: 1e9, noNaN: true });
  fc.assert(
    fc.property(
      fc.array(value, { minLength: 1 }),
      fc.integer({ min: 3, max: 15 }),
      (values, most) => {
        const ticks = logTicks(values, most);
        expect(ticks.length).toBeGreaterThan(1);
        expect(ticks).toEqual(ticks.toSorted((a, b) => a - b));
        expect(ticks[0]).toBeLessThanOrEqual(Math.min(...values) * (1 + 1e-12));
        expect(ticks.at(-1)).toBeGreaterThanOrEqual(Math.max(...values));
      },
    ),
    { seed: 1 },
  );
  expect(logTicks([0.0013, 0.04], 7)).toEqual([0.001, 0.002, 0.005, 0.01, 0.02, 0.05]);
});

test("a graph's outcome is its fastest proof, or else its best solution", () => {
  const cover = { ...STOPPED, problem: "vertex-cover", bound: "1" } as const;
  const outcomes = outcomesOf([
    record("g10", "min", 1, STOPPED),
    record("g10", "pas-fixed", 5),
    record("g10", "cbc-fixed", 3),
    record("g9", "min", 1, { ...cover, value: "8" }),
    record("g9", "pas-fixed", 1, { ...cover, value: "7" }),
  ]);
  expect(outcomes.map(({ file, best }) => [file, best.strategy])).toEqual([
    ["g9", "pas-fixed"],
    ["g10", "cbc-fixed"],
  ]);
});

test("a winner is named only when no stopped run leaves it open", () => {
  const results = [record("a", "cbc-fixed", 1), record("a", "min", 4)];
  expect(verdict(seriesOf({ results }))).toBe(
    "Fastest in total: cbc-fixed, at 0.25× the time of min.",
  );
  results.push(record("a", "pas-fixed", 0.1, STOPPED));
  expect(verdict(seriesOf({ results }))).toBe("");
  expect(tally(results)).toBe("2 runs proved optimal, with value 100; 1 stopped by a limit");
});

test("a repeated run counts once", () => {
  const [min] = seriesOf({ results: [record("a", "min", 1), record("a", "min", 9)] });
  expect(min.runs.map((run) => run.seconds)).toEqual([1]);
});

test("the fastest in total need not be the fastest most often", () => {
  const results = [1, 1, 50].flatMap((seconds, graph) => [
    record(`g${graph}`, "min", 2),
    record(`g${graph}`, "cbc-fixed", seconds),
  ]);
  expect(verdict(seriesOf({ results }))).toBe(
    "Fastest in total: min. Fastest most often: cbc-fixed, on 2 of 3 graphs.",
  );
});
