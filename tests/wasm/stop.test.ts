import { type Progress, solve } from "mwis-dd";
import { expect, test, vi } from "vitest";
import { loadEngine } from "../../dist/package/library/engine.js";
import { expectSound, hopeless, randomGraph } from "./support/solving.js";

const small = randomGraph(20, 0.3);

test.each(["auto", "cbc-adaptive"])(
  "a time limit keeps the best result of %s",
  async (strategy) => {
    const result = await solve(hopeless, { strategy, timeLimit: 0.1, problem: "vertex-cover" });
    expect(result).toMatchObject({ status: "stopped", stoppedBy: "time-limit" });
    expectSound(hopeless, result);
  },
);

test("progress only narrows, and aborting resolves with the last of it", async () => {
  const aborter = new AbortController();
  const points: Progress[] = [];
  const onProgress = (progress: Progress) => points.push(progress) === 4 && aborter.abort();
  const result = await solve(hopeless, { signal: aborter.signal, onProgress });
  expect(result).toMatchObject({ status: "stopped", stoppedBy: "abort", ...points.at(-1) });
  expectSound(hopeless, result);
  const values = points.map(({ value }) => Number(value));
  const bounds = points.map(({ bound }) => Number(bound));
  expect(values).toEqual(values.toSorted((a, b) => a - b));
  expect(bounds).toEqual(bounds.toSorted((a, b) => b - a));
});

test("a signal that is already aborted still gives a result", async () => {
  const result = await solve(hopeless, { signal: AbortSignal.abort() });
  expect(result.stoppedBy).toBe("abort");
  expectSound(hopeless, result);
});

test("an error in onProgress rejects the solve", async () => {
  const onProgress = () => {
    throw new Error("no more");
  };
  await expect(solve(hopeless, { onProgress })).rejects.toThrow("no more");
});

test("running out of memory gives the best result and a message", async () => {
  const result = await solve(hopeless, { strategy: "min", width: 1_000_000, memoryLimit: 1 });
  expect(result).toMatchObject({ status: "stopped", stoppedBy: "memory-limit" });
  expect(result.warnings.join()).toContain("memory");
  expectSound(hopeless, result);
  expect((await solve(small)).status).toBe("optimal");
});

test("a crash of the engine gives the best result, and the next solve a new engine", async () => {
  const engine = await loadEngine();
  const crash = () => {
    vi.spyOn(engine.Solver.prototype, "advance").mockImplementation(() => {
      throw new WebAssembly.RuntimeError("unreachable");
    });
  };
  const result = await solve(hopeless, { onProgress: crash });
  expect(result).toMatchObject({ status: "stopped", stoppedBy: "lost-worker" });
  expect(result.warnings.join()).toContain("The solver crashed (unreachable)");
  expectSound(hopeless, result);
  expect((await solve(hopeless, { timeLimit: 0.05 })).stoppedBy).toBe("time-limit");
});

test("thousands of solves and refusals leave no handle behind", async () => {
  const engine = await loadEngine();
  const before = engine.count_emval_handles();
  const memory = engine.HEAPU8.length;
  for (let round = 0; round < 5000; round++) {
    await solve(small);
    await expect(solve(small, { include: ["0"], exclude: ["0"] })).rejects.toThrow();
  }
  expect(engine.count_emval_handles()).toBe(before);
  expect(engine.HEAPU8.length).toBe(memory);
});
