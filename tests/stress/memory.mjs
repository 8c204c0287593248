import assert from "node:assert/strict";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { readGraph, solve } from "mwis-dd";
import { loadEngine } from "../../dist/package/library/engine.js";
import { toDimacs } from "../support/dimacs.mjs";
import { range } from "../support/random.mjs";
import { caseOf } from "./cases.mjs";

const solvesInRound = 500;
/** Compiled code and type feedback go on growing for a while. */
const scriptSlackBytes = 2 ** 20;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** How high some small blocks reach. It shows a leak long before the engine's memory grows. */
function heapTop(engine) {
  const blocks = range(50_000).map(() => engine._malloc(64));
  for (const block of blocks) engine._free(block);
  return blocks.reduce((top, block) => Math.max(top, block));
}

/** The same solves each time: whole ones, stopped ones and refused ones. */
async function round(count) {
  for (const seed of range(solvesInRound)) {
    const { graph, settings } = caseOf(seed, [0, 30]);
    const read = { ...(await readGraph(toDimacs(graph))), labels: undefined };
    const limit = seed % 10 === 0 && { timeLimit: 0 };
    await solve(read, { ...settings, ...limit, threads: 1 }).catch((error) =>
      assert.match(error.message, /^Cannot /),
    );
    count("solves");
  }
  const engine = await loadEngine();
  const top = heapTop(engine);
  collectGarbage();
  return { engine, top, bytes: engine.HEAP8.length, script: process.memoryUsage().heapUsed };
}

let first;

/**
 * Each case is a round of solves in one module, which must leave memory as the first round did.
 * @type {import("./stress.mjs").Trial}
 */
export const memory = {
  cases: 10_000 / solvesInRound,
  expected: ["solves"],
  async run(_, count) {
    first ??= await round(() => {});
    const now = await round(count);
    assert.ok(now.engine === first.engine, "the engine was replaced");
    assert.equal(now.bytes, first.bytes, "the engine's memory grew");
    assert.ok(now.top <= first.top, `the engine leaked ${now.top - first.top} bytes`);
    const growth = now.script - first.script;
    assert.ok(growth < scriptSlackBytes, `JavaScript's heap grew by ${growth} bytes`);
  },
};
