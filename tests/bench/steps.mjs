// A solve can be stopped only between steps, and the engine ends a step by counted work.
import { unwrap } from "../../dist/package/library/engine.js";
import { Task } from "../../dist/package/library/solve/task.js";
import { busiest } from "../support/techniques.mjs";
import { largeGraph, largeShapes } from "./large-shapes.mjs";
import { figure, printTable } from "./table.mjs";

const longStepMs = 25;
const start = "(start)";
const unbooked = "(between techniques)";

/** Other processes lengthen the wall time, and Node's other threads the processor time. */
function timed(action) {
  const [cpu, wall] = [process.cpuUsage(), performance.now()];
  const value = action();
  const elapsed = performance.now() - wall;
  const { user, system } = process.cpuUsage(cpu);
  return { value, elapsed, ms: Math.min(elapsed, (user + system) / 1000) };
}

/** Every step of a solve's first `limitMs`, with the technique that it is put down to. */
function stepsOf(graph, limitMs) {
  return Task.with(graph, {}, async (task) => {
    const { value: solver, ms } = timed(() => task.start(undefined, 1));
    const steps = [{ technique: start, ms, at: 0 }];
    const read = () => timed(() => unwrap(solver.result()).techniques);
    let before = read();
    for (let at = ms; solver.running() && at < limitMs; ) {
      const batch = [];
      let elapsed = 0;
      do {
        const step = timed(() => unwrap(solver.advance(task.engine.stepWork)));
        batch.push({ ms: step.ms, at, work: solver.running() ? task.engine.stepWork : 0 });
        at += step.ms;
        elapsed += step.elapsed;
      } while (solver.running() && elapsed < 2 * before.elapsed && batch.at(-1).ms < longStepMs);
      const after = read();
      const { technique, seconds, total } = busiest(before.value, after.value);
      const mostlyBooked = 1000 * seconds > elapsed - 1000 * total;
      for (const step of batch) {
        steps.push({ ...step, technique: mostlyBooked ? technique : unbooked });
      }
      before = after;
    }
    solver.delete();
    return steps.map((step) => ({ ...step, shape: graph.name }));
  });
}

const total = (steps, field) => steps.reduce((sum, step) => sum + step[field], 0);
const longest = (steps) => steps.reduce((most, step) => (step.ms > most.ms ? step : most));
const valuesOf = (steps, field) => [...new Set(steps.map((step) => step[field]))];

function techniqueRow(technique, steps) {
  const { ms, shape, at } = longest(steps);
  const rateOf = (some) => (1e6 * total(some, "ms")) / total(some, "work");
  const full = steps.filter(({ work }) => work > 0);
  const [worst] = valuesOf(full, "shape")
    .map((name) => ({ name, rate: rateOf(full.filter((step) => step.shape === name)) }))
    .sort((a, b) => b.rate - a.rate);
  return [
    technique,
    ms > 100 ? `**${figure(ms)}**` : figure(ms),
    `${shape}, after ${figure(at / 1000)} s`,
    ...(worst ? [figure(rateOf(full)), figure(worst.rate), worst.name] : ["–", "–", "–"]),
  ];
}

/** @param {import("./arguments.mjs").Request} request */
export async function steps({ timeLimit }) {
  // Until the engine's code has run for a while, it is not optimised.
  for (const shape of largeShapes.slice(-6)) await stepsOf(largeGraph(shape), 300);
  const all = [];
  for (const shape of largeShapes) {
    const own = await stepsOf(largeGraph(shape), 1000 * timeLimit);
    const notable = own.filter((step) => step.ms > 70 || step === longest(own));
    const described = notable.map(
      ({ ms, technique, at }) => `${figure(ms)} ms in ${technique} after ${figure(at / 1000)} s`,
    );
    console.error(`${own[0].shape}: ${described.join("; ")}`);
    all.push(...own);
  }
  printTable(
    "Steps",
    `The first ${timeLimit} s of \`auto\` on ${largeShapes.length} shapes (vertices in ` +
      "brackets), on one thread. A step is put down to the technique whose seconds grew most. " +
      "Reading those is slow on a large graph, so there it is done after several steps, or one " +
      `of over ${longStepMs} ms. A unit is one of the work that a step is allowed, and is meant ` +
      "to take a nanosecond. Steps over 100 ms are in bold.",
    ["Technique", "Longest step, ms", "On", "ns a unit", "At worst", "On"],
    valuesOf(all, "technique").map((technique) =>
      techniqueRow(
        technique,
        all.filter((step) => step.technique === technique),
      ),
    ),
  );
}
