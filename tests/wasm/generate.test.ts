import { createHash } from "node:crypto";
import { type GraphRecipe, generateGraph, writeGraph } from "mwis-dd";
import { expect, test } from "vitest";
import { workspace } from "./support/command.js";

async function neighboursIn(recipe: GraphRecipe) {
  const { vertices, edges } = await generateGraph(recipe);
  const neighbours = Array.from({ length: vertices }, () => new Set<number>());
  for (const [from, to] of edges as [number, number][]) {
    neighbours[from].add(to);
    neighbours[to].add(from);
  }
  return neighbours;
}

const degreesIn = async (recipe: GraphRecipe) =>
  (await neighboursIn(recipe)).map(({ size }) => size);
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

test.each([
  ["gnp", "69b226265e5119658bac7685fe8fa5fadfe2c88e6fcecf54b6b511f39a36778b"],
  ["paper", "bbd3755a1fbc61031fb3a19cd562c09e302091f41c3e269c01141800d75b6874"],
] as const)("a seed gives the %s graph that it gave in version 1.0", async (model, digest) => {
  const text = await writeGraph(
    await generateGraph({ vertices: 60, density: 0.3, seed: 7, model }),
  );
  expect(createHash("sha256").update(text).digest("hex")).toBe(digest);
});

test.each(["geometric", "regular", "scale-free"] as const)(
  "a %s graph follows its density and its seed",
  async (model) => {
    for (const density of [0, 0.02, 0.3, 0.9, 1]) {
      const real = sum(await degreesIn({ model, vertices: 400, density })) / (400 * 399);
      expect(Math.abs(real - density)).toBeLessThanOrEqual(0.08 * density * (1 - density) ** 0.5);
    }
    const edges = async (seed: number) =>
      (await generateGraph({ model, vertices: 30, degree: 4, seed })).edges;
    expect(await edges(1)).toEqual(await edges(1));
    expect(await edges(1)).not.toEqual(await edges(2));
    for (const vertices of [0, 1, 2]) {
      expect(sum(await degreesIn({ model, vertices, density: 1 }))).toBe(vertices === 2 ? 2 : 0);
    }
  },
);

test("every regular graph that can exist is drawn", async () => {
  for (let vertices = 1; vertices <= 24; vertices++) {
    for (let degree = 0; degree < vertices; degree += 1 + (vertices % 2)) {
      const degrees = await degreesIn({ model: "regular", vertices, degree, seed: degree });
      expect(degrees).toEqual(Array(vertices).fill(degree));
    }
  }
});

test("in a geometric graph, most neighbours of a vertex are joined too", async () => {
  const neighbours = await neighboursIn({ model: "geometric", vertices: 1000, degree: 10 });
  const joined = neighbours.flatMap(([first, ...others]) =>
    others.map((other) => Number(neighbours[first].has(other))),
  );
  // 1 - 3√3 / 4π = 0.59 in the plane, and a little more with the square's border.
  expect(sum(joined) / joined.length).toBeCloseTo(0.6, 1);
});

test("a scale-free graph has hubs, and a grid is filled row by row", async () => {
  const degrees = await degreesIn({ model: "scale-free", vertices: 2000, degree: 4 });
  expect(Math.min(...degrees)).toBe(2);
  expect(Math.max(...degrees)).toBeGreaterThan(50);
  expect(await degreesIn({ model: "grid", vertices: 8 })).toEqual([2, 3, 2, 3, 4, 2, 2, 2]);
});

test("narrow and wide weights fill their ranges, and leave the edges alone", async () => {
  const [unit, narrow, wide] = await Promise.all(
    (["unit", "narrow", "wide"] as const).map((weights) =>
      generateGraph({ vertices: 500, degree: 3, weights }),
    ),
  );
  expect(new Set(narrow.weights)).toEqual(new Set(Array.from({ length: 21 }, (_, i) => 90 + i)));
  const lengths = Array.from(wide.weights ?? [], (weight) => String(weight).length);
  expect(new Set(lengths)).toEqual(new Set([1, 2, 3, 4]));
  expect([narrow.edges, wide.edges]).toEqual([unit.edges, unit.edges]);
});

test.each<[object, string]>([
  [{}, "either a density or a degree"],
  [{ density: 0.5, degree: 2 }, "either a density or a degree"],
  [{ degree: 9 }, "less than the number of vertices"],
  [{ model: "regular", degree: 3 }, "no regular graph has 9 vertices of degree 3"],
  [{ model: "ring", degree: 2 }, "model must be one of"],
  [{ weights: "heavy", degree: 2 }, "weights must be one of"],
  [{ model: "geometric", vertices: 100_000, density: 0.5 }, "limit"],
])("%j is refused", async (recipe, message) => {
  await expect(generateGraph({ vertices: 9, ...recipe })).rejects.toThrow(message);
});

test("the command takes the models and weights, and asks for what is missing", async () => {
  const { mwis } = workspace();
  const { out } = await mwis("generate --model regular --vertices 10 --degree 3 --weights narrow");
  expect(out).toMatch(/^p edge 10 15\nn 1 (9|1\d)\d\n/m);
  expect(await mwis("generate --vertices 10")).toMatchObject({
    status: 2,
    errors: expect.stringContaining("either --density or --degree"),
  });
});
