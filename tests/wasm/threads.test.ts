import type { Worker } from "node:worker_threads";
import { solve } from "mwis-dd";
import { beforeAll, expect, test } from "vitest";
import { expectSound, hopeless, randomGraph } from "./support/solving.js";

const workers: Worker[] = [];
let onReport: (worker: Worker) => void = () => {};
process.on("worker", (worker) => {
  workers.push(worker);
  worker.on("message", ({ type }) => type === "report" && onReport(worker));
});

/** Runs until a helper has reported, so that one is ready however slowly threads start. */
async function solveUntilHelped() {
  onReport = () => {};
  for (let timeLimit = 0.2; ; timeLimit *= 2) {
    const result = await solve(hopeless, { strategy: "min", threads: 2, timeLimit });
    if (result.stats.threads === 2) return result;
  }
}

const graph = randomGraph(110, 0.17);
let optimum: string;
beforeAll(async () => {
  optimum = (await solve(graph, { threads: 1 })).value;
});

test("one thread, and a solve that ends in its first step, start no worker", async () => {
  await solve(hopeless, { threads: 1, timeLimit: 0.1 });
  await solve(hopeless, { strategy: "min", timeLimit: 0.1 });
  await solve(randomGraph(10, 0.5), { threads: 4 });
  expect(workers).toHaveLength(0);
});

test("stopping with shares out leaves a sound result, and the helper is used again", async () => {
  for (let round = 0; round < 2; round++) {
    const result = await solveUntilHelped();
    expect(result).toMatchObject({ stoppedBy: "time-limit", warnings: [] });
    expectSound(hopeless, result);
  }
  expect(workers).toHaveLength(1);
});

test("threads prove the optimum that one thread does", async () => {
  await solveUntilHelped();
  const result = await solve(graph, { strategy: "min", threads: 3 });
  expect(result).toMatchObject({ status: "optimal", value: optimum, warnings: [] });
  expect(result.stats.threads).toBeGreaterThan(1);
  expectSound(graph, result);
});

test("the shares of a lost helper are solved after all", async () => {
  await solveUntilHelped();
  onReport = (worker) => worker.terminate();
  const result = await solve(graph, { strategy: "min", threads: 2 });
  expect(result).toMatchObject({ status: "optimal", value: optimum });
  expect(result.warnings.join()).toContain("helper thread was lost");
  expect((await solveUntilHelped()).warnings).toEqual([]);
});
