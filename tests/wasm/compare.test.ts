import { type Cell, type CurrentRun, compare, paperStrategies, solve } from "mwis-dd";
import { expect, test, vi } from "vitest";
import { describeTimeLeft, Pace } from "../../wasm/library/compare/pace.js";
import { hopeless, randomGraph } from "./support/solving.js";

const graphs = [1, 2].map((seed) => ({ ...randomGraph(40, 0.4, seed), name: `graph ${seed}` }));

test("paper runs the seven strategies on each graph, and reports as it goes", async () => {
  const cells: Cell[] = [];
  const done: string[] = [];
  const results = await compare(graphs, {
    strategies: "paper",
    repeat: 3,
    onResult: (_, cell) => cells.push(cell),
    onProgress: (progress) => done.push(`${progress.done}/${progress.total}`),
  });
  expect(done).toEqual(Array.from({ length: 15 }, (_, count) => `${count}/14`));
  for (const [index, result] of results.entries()) {
    const graph = graphs[cells[index].graph];
    const strategy = paperStrategies[cells[index].configuration];
    const { value, stats } = await solve(graph, { strategy });
    expect(result).toMatchObject({
      file: graph.name,
      strategy,
      value,
      stats: { nodes: stats.nodes },
    });
    expect(result.samples).toHaveLength(3);
    expect(result.seconds).toBe(result.samples?.toSorted((a, b) => a - b)[1]);
  }
});

test("a configuration overrides the shared settings, and skipped cells do not run", async () => {
  const results = await compare(graphs, {
    strategies: ["min", { name: "narrow", strategy: "min", width: 2 }],
    width: 50,
    skip: ({ graph }) => graph === 0,
  });
  expect(results).toMatchObject([
    { file: "graph 2", configuration: "min", settings: { width: 50 } },
    { file: "graph 2", configuration: "narrow", settings: { width: 2 } },
  ]);
});

test("each timing is announced, with the time left once there is a pace", async () => {
  const runs: CurrentRun[] = [];
  await compare(graphs, { strategies: ["min", "auto"], repeat: 2, onRun: (run) => runs.push(run) });
  expect(runs.map(({ file, configuration }) => `${file} ${configuration}`)).toEqual(
    graphs.flatMap(({ name }) => ["min", "auto", "min", "auto"].map((one) => `${name} ${one}`)),
  );
  expect(runs.map(({ secondsLeft = 0 }) => secondsLeft > 0)).toEqual(runs.map((_, i) => i > 0));
});

test("the time left follows each folder's own pace, and says when worse is to come", () => {
  const [easy, hard] = [10, 50].map((vertices) => ({ vertices, edges: [], name: `${vertices}/a` }));
  const pace = new Pace({}, 5);
  const left = () => describeTimeLeft({ file: "", configuration: "", ...pace.estimate() });
  for (const graph of [easy, hard]) pace.expect(graph, 11);
  expect(left()).toBe("");
  pace.record(easy, 2);
  expect(left()).toBe("at least 42 s left");
  pace.record(hard, 58);
  expect(left()).toBe("about 10 min left");
});

test("a stopped run is not repeated", async () => {
  const [result] = await compare([hopeless], { strategies: ["min"], timeLimit: 0.02, repeat: 5 });
  expect(result).toMatchObject({ stoppedBy: "time-limit", samples: [result.seconds] });
});

test("aborting resolves with the runs that are complete", async () => {
  const aborter = new AbortController();
  const results = await compare([graphs[0], hopeless], {
    strategies: ["min"],
    signal: aborter.signal,
    onResult: () => setTimeout(() => aborter.abort(), 20),
  });
  expect(results.map(({ file }) => file)).toEqual(["graph 1"]);
});

test.each<[object, string]>([
  [{ strategies: [] }, "strategies must be"],
  [{ strategies: ["min", { strategy: "min", width: 2 }] }, 'Two configurations are called "min"'],
  [{ strategies: ["best"] }, "best"],
  [{ strategies: ["min", { name: "a", strategy: "min", score: "1 + wieght" }] }, "character 5"],
  [{ repeat: 0 }, "repeat must be"],
  [{ strategies: ["min", { name: "a", score: "weight" }] }, '"a" would ignore its formula'],
  [{ strategies: ["min", { strategy: "fixed-order", order: ["x"] }] }, 'no vertex "x"'],
])("%j is refused before anything runs", async (options, message) => {
  const onProgress = vi.fn();
  const refused = compare(graphs, { strategies: "paper", onProgress, ...options });
  await expect(refused).rejects.toThrow(message);
  expect(onProgress).not.toHaveBeenCalled();
});
