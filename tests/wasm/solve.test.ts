import {
  type Graph,
  listStrategies,
  optionTable,
  paperStrategies,
  type Settings,
  solve,
} from "mwis-dd";
import { describe, expect, test } from "vitest";
import { bruteForce, expectSound, randomGraph } from "./support/solving.js";

const path: Graph = {
  vertices: 3,
  edges: [
    [0, 1],
    [1, 2],
  ],
  weights: [2, 3, 2],
  labels: ["a", "b", "c"],
};

test("a hand-written graph gives a full record", async () => {
  expect(await solve({ ...path, name: "path" }, { strategy: "min", width: undefined })).toEqual({
    version: 1,
    file: "path",
    problem: "independent-set",
    strategy: "min",
    vertices: 3,
    edges: 2,
    status: "optimal",
    value: "4",
    bound: "4",
    solution: ["a", "c"],
    seconds: expect.any(Number),
    stats: expect.objectContaining({ subproblems: 1, rootBound: "4", threads: 1 }),
    warnings: [],
    settings: { strategy: "min" },
  });
});

test("every strategy agrees with brute force on every problem", async () => {
  const strategies = (await listStrategies()).map(({ name }) => name);
  expect(strategies).toEqual(expect.arrayContaining(["auto", ...paperStrategies]));
  for (const problem of ["independent-set", "clique", "vertex-cover"] as const) {
    const graph = randomGraph(12, 0.4, problem.length);
    const optimum = String(bruteForce(graph, problem));
    for (const strategy of strategies) {
      const result = await solve(graph, { problem, strategy, width: 2 });
      expect(result).toMatchObject({ status: "optimal", value: optimum });
      expectSound(graph, result);
    }
  }
});

test.each<Settings>([
  { width: 9 },
  { clusterOrder: "ascending" },
  { heuristic: "cds" },
  { merge: "border-tie" },
  { clustering: "similarity" },
  { features: ["neighbourhood-weight"] },
  { scaleFeatures: true },
  { clusters: 5 },
  { pruning: "cover" },
  { order: ["40", "30", "20", "10"] },
])("%j changes the search and not the optimum", async (variation) => {
  const graph = randomGraph(50, 0.2);
  const plain = await solve(graph, { strategy: "cbc-fixed", width: 8 });
  const varied = await solve(graph, { strategy: "cbc-fixed", width: 8, ...variation });
  expect(varied.value).toBe(plain.value);
  expect(varied.stats.nodes).not.toBe(plain.stats.nodes);
});

test("the engine knows every technique in the option table", async () => {
  expect((await solve(path, { without: optionTable.without.values })).value).toBe("4");
});

test("a technique that takes part is absent once it is switched off", async () => {
  const switchedOff = new Set();
  for (const graph of [randomGraph(120, 0.12), randomGraph(140, 0.05), randomGraph(60, 0.03)]) {
    const { value, stats } = await solve(graph, { threads: 1 });
    for (const technique of Object.keys(stats.techniques)) {
      const result = await solve(graph, { without: [technique], threads: 1 });
      expect(result.value).toBe(value);
      expect(result.stats.techniques).not.toHaveProperty(technique);
      switchedOff.add(technique);
    }
  }
  expect(switchedOff.size).toBeGreaterThanOrEqual(3);
});

test("weights stay exact, and a rule replaces them", async () => {
  const graph = { vertices: 3, edges: [], weights: [0.1, "0.2", 10n ** 30n] };
  expect((await solve(graph)).value).toBe(`${10n ** 30n}.3`);
  expect((await solve(graph, { weights: "unit" })).value).toBe("3");
});

describe("a self-loop", () => {
  const looped: Graph = { ...path, loops: [0] };
  test.each<[Settings, string[], RegExp]>([
    [{}, ["a", "c"], /1 self-loop was ignored/],
    [{ loops: "exclude" }, ["b"], /^$/],
    [{ problem: "vertex-cover" }, ["a", "c"], /1 self-loop was covered/],
    [{ problem: "vertex-cover", loops: "ignore" }, ["b"], /ignored/],
    [{ problem: "clique", loops: "exclude", exclude: ["c"] }, ["a", "b"], /ignored/],
  ])("under %j", async (settings, solution, warning) => {
    const result = await solve(looped, settings);
    expect(result.solution).toEqual(solution);
    expect(result.warnings.join()).toMatch(warning);
  });

  test("cannot be both excluded and included", async () => {
    await expect(solve(looped, { loops: "exclude", include: ["a"] })).rejects.toThrow(
      'Cannot include "a": it has a self-loop',
    );
  });
});

test("vertices are forced by label", async () => {
  expect((await solve(path, { include: ["b"] })).solution).toEqual(["b"]);
  expect((await solve(path, { problem: "vertex-cover", exclude: ["b"] })).value).toBe("4");
});

test.each<[object, string]>([
  [{ include: ["a", "b"] }, 'Cannot include both "a" and "b": they are adjacent'],
  [{ problem: "clique", include: ["a", "c"] }, '"a" and "c": they are not adjacent'],
  [{ problem: "vertex-cover", exclude: ["b", "c"] }, 'Cannot exclude both "b" and "c"'],
  [{ include: ["a"], exclude: ["a"] }, 'Cannot both include and exclude "a"'],
  [{ exclude: ["z"] }, 'no vertex "z"'],
  [{ strategy: "best" }, "best"],
  [{ width: 0 }, "width must be a whole number from 1"],
  [{ timeLimit: NaN }, "timeLimit must be a number"],
  [{ problem: "colouring" }, "problem must be one of independent-set, clique, vertex-cover"],
  [{ solutions: 10_001 }, "solutions must be a whole number from 1 to 10000"],
  [{ within: "-0.5" }, "within must be a number, at least 0"],
  [{ target: "1,5" }, "target must be a number"],
  [{ gap: 5 }, "gap must be a number from 0 to 1"],
  [{ features: [] }, "features must be a list"],
  [{ timelimit: 1 }, 'no setting called "timelimit"'],
])("%j is refused, and the next solve works", async (settings, message) => {
  await expect(solve(path, settings)).rejects.toThrow(message);
  expect((await solve(path)).value).toBe("4");
});

test("concurrent solves do not disturb each other", async () => {
  const graphs = [1, 2, 3].map((seed) => randomGraph(90, 0.25, seed));
  const together = await Promise.all(graphs.map((graph) => solve(graph, { strategy: "min" })));
  for (const [index, graph] of graphs.entries()) {
    const { solution, stats } = await solve(graph, { strategy: "min" });
    expect(together[index]).toMatchObject({ solution, stats: { nodes: stats.nodes } });
  }
});
