// Real threads start only after 30 ms, by when a graph small enough for brute force is solved.
// So here the helpers take turns on one thread, in steps so short that there is work to lend.
import assert from "node:assert/strict";
import { unwrap } from "../../dist/package/library/engine.js";
import { Task } from "../../dist/package/library/solve/task.js";

/** Gives one helper a turn, and returns the loan that it then holds. */
function helperTurn(task, lender, loan, random, work) {
  if (!loan) {
    const share = unwrap(lender.lend());
    return (
      share && { id: share.id, solver: unwrap(task.engine.borrowShare(share.bytes, task.options)) }
    );
  }
  const { id, solver } = loan;
  const floor = lender.floorOf(id);
  if (floor && random.chance(0.02)) {
    unwrap(lender.recall(id));
  } else if (floor) {
    // News of a better solution may be late.
    if (random.chance(0.5)) solver.raiseFloor(floor);
    unwrap(solver.advance(work()));
    const { solution, status } = unwrap(solver.result());
    unwrap(lender.report(id, solution, status === "optimal"));
    if (solver.running()) return loan;
  }
  solver.delete();
  return undefined;
}

/**
 * Solves in steps of random lengths, which grow so that long searches end.
 * @param {import("./cases.mjs").Case} stressCase
 * @param {import("../support/random.mjs").Random} random
 * @param {(resultNow: () => object) => void} [onStep]
 * @param {number} [mostSteps] It stops after so many, proved or not.
 * @returns {Promise<{ result: import("mwis-dd").Result, shared: boolean }>}
 */
export function solveInSteps({ graph, settings }, random, onStep, mostSteps = Infinity) {
  return Task.with(graph, settings, async (task) => {
    let steps = 0;
    const work = () => random.between(1, 20 + steps * steps);
    const lender = task.start(undefined, 1);
    const resultNow = () => {
      const outcome = task.outcomeOf(lender, "abort");
      return { ...outcome, solution: Array.from(outcome.solution, String) };
    };
    let loans = new Array(settings.threads - 1).fill(undefined);
    let shared = false;
    try {
      for (; lender.running() && steps < mostSteps; steps++) {
        assert.ok(steps < 20_000, "the search does not end");
        onStep?.(resultNow);
        loans = loans.map((loan) => helperTurn(task, lender, loan, random, work));
        shared ||= loans.some(Boolean);
        unwrap(lender.advance(work()));
      }
      return { result: resultNow(), shared };
    } finally {
      for (const loan of loans) loan?.solver.delete();
      lender.delete();
    }
  });
}
