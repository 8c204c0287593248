import fc from "fast-check";
import { checkScore, explore, generateGraph, solve, startingScores } from "mwis-dd";
import { expect, test } from "vitest";

test("a fault names its place, in the string's own indices", async () => {
  expect(await checkScore("states / wieght")).toEqual({
    message: 'Unknown name "wieght" at character 10; did you mean weight?',
    start: 9,
    end: 15,
    pointer: "states / wieght\n         ^^^^^^",
  });
  expect(await checkScore("states ÷ weight")).toMatchObject({ start: 7, end: 8 });
  expect((await checkScore("states /"))?.pointer).toBe("states /\n        ^");
  expect((await checkScore("1+".repeat(500_000)))?.pointer.length).toBeLessThan(160);
  expect(await checkScore("")).toBeUndefined();
});

test("any text is either refused with a place, or solves a graph", async () => {
  const graph = await generateGraph({ vertices: 14, density: 0.3, seed: 1 });
  const settings = { weights: "mod100", strategy: "pas-vo-fixed", width: 2 } as const;
  const { value } = await solve(graph, settings);
  const piece = fc.constantFrom(
    ..."states weight core 0 2.5 - - + / ^ ( ) sqrt( min( ,".split(" "),
  );
  const text = fc.oneof(fc.string({ unit: piece }), fc.string({ unit: "binary" }));
  const property = fc.asyncProperty(text, async (score) => {
    const fault = await checkScore(score);
    const solved = solve(graph, { ...settings, score });
    if (!fault) return void expect((await solved).value).toBe(value);
    expect(fault.start <= fault.end && fault.end <= score.length).toBe(true);
    await expect(solved).rejects.toThrow(fault.message);
  });
  await fc.assert(property, { numRuns: 400, seed: 1 });
});

test("every starting formula finds the optimum", async () => {
  const graph = await generateGraph({ vertices: 50, density: 0.3, seed: 2 });
  const { value } = await solve(graph, { weights: "mod100" });
  for (const { formula: score } of startingScores) {
    const result = await solve(graph, { weights: "mod100", strategy: "min", width: 8, score });
    expect(result).toMatchObject({ status: "optimal", value });
  }
});

test("a formula sees the weights as they were given, and its picks show their terms", async () => {
  const graph = { vertices: 2, edges: [], weights: [2.5, 0.25] };
  const { layers } = await explore(graph, { kind: "exact", score: "states + weight" });
  expect(layers[0]?.pick).toEqual({
    vertex: 1,
    reason: expect.stringContaining("lowest states + weight"),
    candidates: [
      { vertex: 0, score: 3.5, terms: { states: 1, weight: 2.5 } },
      { vertex: 1, score: 1.25, terms: { states: 1, weight: 0.25 } },
    ],
  });
});

test("a search orders decimal weights as their diagram shows", async () => {
  const whole = await generateGraph({ vertices: 40, density: 0.2, seed: 3 });
  const graph = { ...whole, weights: Array.from({ length: 40 }, (_, v) => ((v * 7) % 40) / 8 + 1) };
  const settings = { strategy: "min", width: 3, score: "states - weight" } as const;
  const diagram = await explore(graph, { ...settings, kind: "relaxed", widthsOnly: true });
  expect((await solve(graph, settings)).stats.rootBound).toBe(diagram.value);
});
