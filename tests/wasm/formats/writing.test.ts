import fc from "fast-check";
import loadHighs from "highs";
import { type Graph, readGraph, solve, writeGraph, writeSolution } from "mwis-dd";
import { describe, expect, test } from "vitest";
import { workspace } from "../support/command.js";
import { describeGraph } from "./describe.js";

const names = ["a", "007", "7", "b, c", 'say "hi"', "<&>", "é 猫", "#1", "x;y", "NA", "-3", "1e3"];

function graphs(weight: fc.Arbitrary<string>) {
  return fc.shuffledSubarray(names, { minLength: 1 }).chain((labels) => {
    const vertex = fc.nat(labels.length - 1);
    const length = { minLength: labels.length, maxLength: labels.length };
    return fc.record({
      vertices: fc.constant(labels.length),
      labels: fc.constant(labels),
      edges: fc.array(fc.tuple(vertex, vertex), { maxLength: 25 }),
      weights: fc.option(fc.array(weight, length), { nil: undefined }),
    });
  });
}

/** The same for two graphs that differ only in the order of their vertices. */
function content({ edges, loops = [], weights, vertices }: Graph, label: (at: number) => unknown) {
  const pairs = [...(edges as [number, number][]), ...loops.map((at) => [at, at])];
  return {
    weights: new Map(
      Array.from({ length: vertices }, (_, at) => [label(at), String(weights?.[at] ?? 1)]),
    ),
    edges: new Set(pairs.map((ends) => ends.map(label).sort().join("\n"))),
  };
}

describe("a written graph reads back the same", () => {
  const exact = fc.constantFrom("1", "0", "-2", "17", "0.10000000000000001", "9007199254740993");
  test.each(["dimacs", "metis", "graphml", "json", "csv"] as const)("as %s", (format) => {
    const labelled = format !== "dimacs" && format !== "metis";
    const property = fc.asyncProperty(graphs(exact), async (graph) => {
      const again = await readGraph(await writeGraph(graph, format));
      expect(content(again, (at) => again.labels?.[at])).toEqual(
        content(graph, (at) => (labelled ? graph.labels[at] : String(at + 1))),
      );
    });
    return fc.assert(property, { seed: 12, numRuns: 200 });
  });
});

test.each(["independent-set", "clique", "vertex-cover"] as const)(
  "HiGHS finds our optimum in the program for %s",
  async (problem) => {
    const highs = await loadHighs();
    const choices = fc.record({
      loops: fc.constantFrom(undefined, "ignore" as const, "exclude" as const),
      weights: fc.constantFrom("file" as const, "mod100" as const),
      forced: fc.constantFrom("none", "include", "exclude"),
    });
    const weights = fc.constantFrom("1", "0", "-2", "17", "2.5");
    const property = fc.asyncProperty(graphs(weights), choices, async (graph, choice) => {
      const { forced, ...chosen } = choice;
      const free = graph.labels.filter(
        (_, at) => !graph.edges.some(([a, b]) => a === at && b === at),
      );
      const settings = {
        problem,
        ...chosen,
        ...(forced !== "none" && { [forced]: free.slice(0, 1) }),
      };
      const { Status, ObjectiveValue } = highs.solve(await writeGraph(graph, "lp", settings));
      expect(Status).toBe("Optimal");
      expect(ObjectiveValue).toBeCloseTo(Number((await solve(graph, settings)).value));
    });
    await fc.assert(property, { seed: 12, numRuns: 40 });
  },
);

test("writeGraph can still be a callback, and gives DIMACS", async () => {
  const texts = await Promise.all([{ vertices: 2, edges: [[0, 1] as const] }].map(writeGraph));
  expect(texts).toEqual(["p edge 2 1\ne 1 2\n"]);
});

test("what a format cannot hold is refused, and a formula stays text", async () => {
  const pair = (...labels: string[]): Graph => ({ vertices: 2, edges: [[0, 1]], labels });
  expect(await writeGraph(pair("=1+1", "-4"), "csv")).toBe("source,target\n'=1+1,-4\n");
  await expect(writeGraph(pair("a", "a "), "csv")).rejects.toThrow("look alike");
  await expect(writeGraph(pair("a", "\x07"), "graphml")).rejects.toThrow("control character");
  await expect(writeGraph(pair("a", "b"), "png" as "lp")).rejects.toThrow("must be one of");
  const sparse = { vertices: 8000, edges: [] };
  await expect(writeGraph(sparse, "lp", { problem: "clique" })).rejects.toThrow("25 million");
});

test.each([
  ["independent-set", ["=a,3,in,", `b,4,out,"'=a; c, d"`, '"c, d",2.5,in,', "e,-1,out,"]],
  ["clique", ["=a,3,in,", "b,4,in,", `"c, d",2.5,out,'=a`, `e,-1,out,"'=a; b"`]],
  ["vertex-cover", ["=a,3,out,", `b,4,in,"'=a; c, d"`, '"c, d",2.5,out,', "e,-1,in,"]],
] as const)("the table of vertices says what blocks each in a %s", async (problem, rows) => {
  const graph = {
    vertices: 4,
    labels: ["=a", "b", "c, d", "e"],
    weights: [3, 4, 2.5, -1],
    edges: Uint32Array.of(0, 1, 1, 2),
  };
  const table = await writeSolution(graph, await solve(graph, { problem }), "table");
  expect(table).toBe(`label,weight,solution,blocked_by\n'${rows.join("\n")}\n`);
});

describe("mwis convert", () => {
  const files = { "edges.csv": "Source,Target\na,b\n", "nodes.csv": "Id,Weight\na,2\nb,3\nc,4\n" };

  test("writes a pair of tables as one file", async () => {
    const { mwis, read } = workspace(files);
    const run = await mwis("convert edges.csv nodes.csv --to graphml --output all.graphml");
    expect(run.status).toBe(0);
    expect(describeGraph(await readGraph(read("all.graphml")))).toBe("a:2 b:3 c:4 | a-b");
  });

  test("says when labels are lost, and states the problem in a program", async () => {
    const { mwis } = workspace(files);
    expect(await mwis("convert edges.csv --to metis")).toMatchObject({
      out: "2 1\n2\n1\n",
      errors: expect.stringContaining("METIS has no labels"),
    });
    expect((await mwis("convert edges.csv --to lp --problem vertex-cover")).out).toContain(
      "x1 + x2 >= 1",
    );
  });

  test.each([
    ["edges.csv --to csv --output edges.csv", "would be overwritten"],
    ["edges.csv other.clq --to csv", "one graph, not 2"],
    ["edges.csv --to dimacs --problem clique", "only for --to lp"],
  ])("refuses %s", async (line, cause) => {
    const { mwis } = workspace({ ...files, "other.clq": "p edge 1 0\n" });
    const { status, errors } = await mwis(`convert ${line}`);
    expect([status, errors]).toEqual([2, expect.stringContaining(cause)]);
  });
});
