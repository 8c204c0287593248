import { type Graph, generateGraph, readGraph, solve, writeGraph, writeSolution } from "mwis-dd";
import { describe, expect, test } from "vitest";

describe("a graph written by hand", () => {
  test("has exact weights in numbers, bigints and text", async () => {
    const graph = { vertices: 4, edges: [], weights: [0.1, 0.2, 2n ** 70n, "1e-3"] };
    expect((await solve(graph)).value).toBe("1180591620717411303424.301");
  });

  test.each([
    [null, "must be an object"],
    [{ vertices: 1.5, edges: [] }, "vertices must be a count"],
    [{ vertices: 5_000_001, edges: [] }, "limit of 5 million vertices"],
    [{ vertices: 2 }, "edges must be a list"],
    [{ vertices: 2, edges: [[0, -1]] }, "edges[0] must be a pair"],
    [{ vertices: 2, edges: [[1, 2]] }, "names vertex 2, but the graph has 2 vertices"],
    [{ vertices: 2, edges: new Uint32Array(3) }, "even length"],
    [{ vertices: 2, edges: [], loops: [2] }, "names vertex 2"],
    [{ vertices: 2, edges: [], weights: [1] }, "1 weights for 2 vertices"],
    [{ vertices: 2, edges: [], weights: [1, null] }, "weights[1] must be"],
    [{ vertices: 2, edges: [], weights: [1, Number.NaN] }, '"NaN" is not a finite number'],
    [{ vertices: 2, edges: [], labels: ["a", "a"] }, '"a" is listed twice'],
    [{ vertices: 2, edges: [], labels: Uint32Array.of(3, 3) }, '"3" is listed twice'],
  ])("refusal %#", (graph, cause) => expect(writeGraph(graph as Graph)).rejects.toThrow(cause));
});

test.each(["0 99\n99 250\n7 7\n", "5 99\n99 250\n", "x 7\n7 y\n", "p edge 3 1\ne 0 2\n"])(
  "a weight rule gives the same when reading and when solving %j",
  async (text) => {
    for (const weights of ["unit", "mod100", "mod200"] as const) {
      const early = await solve(await readGraph(text, { weights }));
      for (const packed of [false, true]) {
        const late = await solve(await readGraph(text, { packed }), { weights });
        expect([late.value, late.solution]).toEqual([early.value, early.solution]);
      }
    }
  },
);

test("a solution is written in the user's labels, with the weights it was solved with", async () => {
  const graph = await readGraph("Source,Target\n=a,b\nb,é\n");
  const result = await solve(graph, { weights: "mod100" });
  const formats = ["list", "kamis", "pace", "dimacs", "csv"] as const;
  expect(await Promise.all(formats.map((format) => writeSolution(graph, result, format)))).toEqual([
    "=a\né\n",
    "1\n0\n1\n",
    "s vc 3 1\nb\n",
    "s clq 6\nv =a\nv é\n",
    "label,weight\n'=a,2\né,4\n",
  ]);
  const other = { vertices: 1, edges: [] };
  await expect(writeSolution(other, result, "list")).rejects.toThrow("another graph");
});

test("the generator follows its seed, its model and its weight rule", async () => {
  const options = { vertices: 60, density: 0.9, seed: 5 };
  const graph = await generateGraph(options);
  expect(await generateGraph(options)).toEqual(graph);
  expect((await generateGraph({ ...options, seed: 6 })).edges).not.toEqual(graph.edges);
  expect(graph.weights?.slice(0, 2)).toEqual([2, 3]);
  const drawn = await generateGraph({ ...options, model: "paper", weights: "unit" });
  expect(drawn.edges.length / graph.edges.length).toBeCloseTo((1 - Math.exp(-0.9)) / 0.9, 1);
  expect(drawn.weights).toBeUndefined();
  await expect(generateGraph({ vertices: -1, density: 0.5 })).rejects.toThrow("vertices");
});
