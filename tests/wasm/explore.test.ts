import { explore, exploreSearch, type Graph, generateGraph, solve } from "mwis-dd";
import { expect, test } from "vitest";

const path: Graph = {
  vertices: 3,
  edges: [
    [0, 1],
    [1, 2],
  ],
  weights: [2, 2.5, 1],
  labels: ["a", "b", "c"],
};

test("an exact diagram has the states, arcs and longest path worked out by hand", async () => {
  const diagram = await explore(path, { kind: "exact" });
  expect(diagram).toMatchObject({ kind: "exact", value: "3", exact: true, clusters: [] });
  const states = diagram.layers.map(({ nodes }) =>
    nodes.map(({ state, value }) => `${state.join("")}:${value}`).sort(),
  );
  expect(states).toEqual([["012:0"], ["12:0", "2:2"], ["2:2", ":2.5"], [":3"]]);
  const longest = diagram.layers.flatMap(({ nodes }) =>
    nodes.flatMap(({ arcs }) => arcs.filter((arc) => arc.onLongestPath).map((arc) => arc.take)),
  );
  expect(longest).toEqual([true, false, true]);
  expect(diagram.layers[1]?.pick).toEqual({
    vertex: 1,
    reason: expect.stringContaining("fewest states"),
    candidates: [
      { vertex: 1, score: 1 },
      { vertex: 2, score: 2 },
    ],
  });
  expect(diagram.vertices[1]).toEqual({ degree: 2, weight: "2.5" });
});

test("a given order is followed, and vertices keep their own numbers", async () => {
  const { layers } = await explore(path, { kind: "exact", strategy: "fixed-order", order: ["c"] });
  expect(layers.map(({ pick }) => pick?.vertex)).toEqual([2, 0, 1, undefined]);
});

test("a vertex that cannot help gets no layer", async () => {
  const { layers, value } = await explore({ ...path, weights: [2, -1, 0] }, { kind: "relaxed" });
  expect(layers.map(({ pick }) => pick?.vertex)).toEqual([0, undefined]);
  expect(value).toBe("2");
});

test("the relaxed diagram is the one that the search compiles at its root", async () => {
  const graph = await generateGraph({ vertices: 40, density: 0.2, seed: 1 });
  const settings = { strategy: "cbc-fixed", width: 4, weights: "mod100" } as const;
  const diagram = await explore(graph, { ...settings, kind: "relaxed", widthsOnly: true });
  expect(diagram.value).toBe((await solve(graph, settings)).stats.rootBound);
  expect(diagram.clusters.map((cluster) => cluster.length)).toEqual([20, 20]);
  expect(Math.max(...diagram.layers.map(({ width }) => width))).toBe(4);
  expect(diagram.layers.flatMap(({ nodes }) => nodes)).toEqual([]);
});

test("what cannot be explored is refused with the cause, and the next call works", async () => {
  const graph = await generateGraph({ vertices: 150, density: 0.1, seed: 1 });
  await expect(explore(graph, { kind: "exact" })).rejects.toThrow(/too large.*limit/);
  await expect(explore(graph, { kind: "exact", widthsOnly: true })).rejects.toThrow(/too large/);
  await expect(explore(path, { kind: "loose" as never })).rejects.toThrow(/kind must be/);
  await expect(explore(path, { kind: "exact", strategy: "max" })).rejects.toThrow(/"max"/);
  expect((await explore(path, { kind: "restricted", width: 1 })).value).toBe("2.5");
});

test("a search is the one that solves, and each subproblem opens as its diagrams", async () => {
  const graph = await generateGraph({ vertices: 24, density: 0.3, seed: 2 });
  const settings = { strategy: "cbc-fixed", width: 3, score: "states / degree" } as const;
  const { subproblems, steps, finished } = await exploreSearch(graph, settings);
  const { value, stats } = await solve(graph, settings);
  expect([finished, steps.length]).toEqual([true, stats.subproblems]);
  expect(steps.length).toBeGreaterThan(5);
  expect(steps.at(-1)).toMatchObject({ best: value, bound: value });
  for (const { subproblem: index, lower, upper = lower } of steps) {
    const subproblem = subproblems[index];
    const restricted = await explore(graph, { ...settings, kind: "restricted", subproblem });
    const relaxed = await explore(graph, { ...settings, kind: "relaxed", subproblem });
    expect(restricted.value).toBe(lower);
    if (!restricted.exact) expect(relaxed.value).toBe(upper);
    expect(restricted.exact).toBe(restricted.layers.every(({ dropped }) => !dropped));
    expect(relaxed.layers[0]?.nodes).toMatchObject([
      { state: subproblem?.state, value: subproblem?.value },
    ]);
  }
});

test("a search of nothing has no steps, and a wrong subproblem is refused", async () => {
  expect(await exploreSearch({ vertices: 0, edges: [] })).toMatchObject({
    steps: [],
    finished: true,
  });
  const subproblem = { taken: [], state: [3] };
  await expect(explore(path, { kind: "exact", subproblem })).rejects.toThrow(/indices/);
});
