import { checkResult, type Graph, type Result, type Settings, solve } from "mwis-dd";
import { describe, expect, test } from "vitest";
import { dimacs, workspace } from "./support/command.js";
import { expectSound, hopeless, randomGraph } from "./support/solving.js";

/** Its maximal independent sets are ac (0.6), ad (0.45) and bd (0.4). */
const path: Graph = {
  vertices: 4,
  edges: [
    [0, 1],
    [1, 2],
    [2, 3],
  ],
  weights: [0.3, 0.25, 0.3, 0.15],
  labels: ["a", "b", "c", "d"],
};

const listed = ({ solutions = [] }: Result) =>
  solutions.map(({ value, solution }) => `${solution.join("")} ${value}`);

function expectSoundList(graph, result: Result, count: number) {
  expect(new Set(listed(result)).size).toBe(count);
  expect(result.solutions?.[0]).toEqual({ value: result.value, solution: result.solution });
  for (const each of result.solutions ?? []) {
    expectSound(graph, { ...result, ...each, status: "optimal", bound: each.value });
  }
}

describe("several solutions", () => {
  test.each<[Settings, string[]]>([
    [{ solutions: 1 }, ["ac 0.6"]],
    [{ solutions: 9 }, ["ac 0.6", "ad 0.45", "bd 0.4"]],
    [{ within: 0.15 }, ["ac 0.6", "ad 0.45"]],
    [{ within: "0.1499999999999999999999" }, ["ac 0.6"]],
    [{ within: 1e300, solutions: 2 }, ["ac 0.6", "ad 0.45"]],
    [{ solutions: 9, include: ["d"] }, ["ad 0.45", "bd 0.4"]],
    [{ solutions: 9, exclude: ["a"] }, ["bd 0.4", "c 0.3"]],
    [{ solutions: 9, problem: "vertex-cover" }, ["bd 0.4", "bc 0.55", "ac 0.6"]],
    [{ solutions: 9, problem: "clique", exclude: ["a"] }, ["bc 0.55", "cd 0.45"]],
  ])("%j", async (settings, wanted) => {
    const result = await solve(path, settings);
    expect([result.status, listed(result)]).toEqual(["optimal", wanted]);
    expect(checkResult(JSON.parse(JSON.stringify(result)))).toEqual(result);
  });

  test("a looped vertex is in every cover", async () => {
    const result = await solve({ ...path, loops: [0] }, { problem: "vertex-cover", solutions: 9 });
    expect(listed(result)).toEqual(["ac 0.6", "abd 0.7"]);
  });

  test("within alone says when it meets the limit", async () => {
    const edges = Array.from({ length: 14 }, (_, pair) => [2 * pair, 2 * pair + 1] as const);
    const result = await solve({ vertices: 28, edges }, { within: 0 });
    expect(new Set(listed(result)).size).toBe(10_000);
    expect(result.warnings.join()).toContain("limit of 10000 solutions");
  });

  test("threads and strategies give the same values", async () => {
    const graph = randomGraph(90, 0.25);
    const values = async (settings: Settings) => {
      const result = await solve(graph, { solutions: 15, ...settings });
      expectSoundList(graph, result, 15);
      return [result.status, ...(result.solutions ?? []).map(({ value }) => value)];
    };
    expect(await values({ strategy: "min", threads: 2 })).toEqual(await values({ threads: 1 }));
  });

  test("a stop before any proof still lists what it has", async () => {
    const result = await solve(hopeless, { solutions: 5, timeLimit: 0.05, threads: 1 });
    expect(result).toMatchObject({ status: "stopped", stoppedBy: "time-limit" });
    expectSound(hopeless, result);
    expectSoundList(hopeless, result, 5);
  });
});

test("a target is exact, also between two weights", async () => {
  const stop = (target) => solve(hopeless, { target, timeLimit: 0, threads: 1 });
  const { value } = await stop(undefined);
  expect((await stop(value)).stoppedBy).toBe("target");
  expect((await stop(`${value}.00000000000000000001`)).stoppedBy).toBe("time-limit");
});

test("a snapshot is the result so far", async () => {
  const aborter = new AbortController();
  const snapshots: Result[] = [];
  const onSnapshot = (best: () => Result) => {
    snapshots.push(best());
    aborter.abort();
  };
  await solve(hopeless, { signal: aborter.signal, onSnapshot, threads: 1 });
  expect(snapshots[0]).toMatchObject({ status: "stopped", stoppedBy: "abort" });
  expectSound(hopeless, snapshots[0]);
});

describe("the command", () => {
  test("shows how each solution differs from the best", async () => {
    const { mwis } = workspace({ "path.txt": "a b\nb c\n" });
    const { out } = await mwis("solve path.txt --solutions 3");
    expect(out).toMatch(/Solution 2 +weight 1, with b, without a c\n/);
    expect(out).toContain("2 solutions, and there are no more");
  });

  test("stops at a gap or a target", async () => {
    const { mwis } = workspace({ "hard.clq": dimacs(hopeless) });
    expect((await mwis("solve hard.clq --gap 0.9")).out).toContain("stopped by --gap");
    const { out } = await mwis("solve hard.clq --problem vertex-cover --target 1.5e4 --json");
    expect(JSON.parse(out).stoppedBy).toBe("target");
    expect(Number(JSON.parse(out).value)).toBeLessThanOrEqual(15_000);
  });

  test.each([
    ["a,b", ["a", "b"]],
    ['"a,b"', ["a,b"]],
    ["Lee,Jo", ["Lee,Jo"]],
    ['a,Lee,Jo,"a,b" --include b', ["a", "Lee,Jo", "a,b", "b"]],
  ])("reads --include %s", async (list, include) => {
    const nodes = ["a", "b", "a,b", "Lee,Jo"].map((id) => ({ id }));
    const { mwis } = workspace({ "names.json": JSON.stringify({ nodes, links: [] }) });
    const { out } = await mwis(`solve names.json --json --include ${list}`);
    expect(JSON.parse(out).settings).toEqual({ include });
  });
});
