import { pause } from "#host";
import type { Control } from "../solve/outcome.js";
import { run } from "../solve/run.js";
import { Task } from "../solve/task.js";
import type { Graph } from "../types/graph.js";
import type { Settings } from "../types/solve.js";

const turnMilliseconds = 10;
/** Longer than an optimising compiler takes over the engine's largest function. */
const calmMilliseconds = 300;
const mostMilliseconds = 3000;
const noise = 0.95;

/** Solves for one turn, and returns the time for a node. */
async function paceOf(task: Task, { signal }: Control): Promise<number> {
  const end = performance.now() + turnMilliseconds;
  let seconds = 0;
  let nodes = 0;
  do {
    const outcome = await run(task, 1, { signal });
    seconds += outcome.seconds;
    nodes += outcome.stats.nodes + 1;
  } while (performance.now() < end);
  return seconds / nodes;
}

/** WebAssembly is optimised only once it has run for a while: runs until nothing gets faster. */
export async function warmUp(
  graph: Graph,
  configurations: readonly Settings[],
  control: Control,
): Promise<void> {
  const start = performance.now();
  const paces = new Map<Settings, number>();
  let lastGain = start;
  const warming = () =>
    performance.now() < Math.min(lastGain + calmMilliseconds, start + mostMilliseconds) &&
    !control.signal?.aborted;
  while (warming()) {
    for (const settings of configurations) {
      const brief = { ...settings, timeLimit: turnMilliseconds / 1000 };
      const pace = await Task.with(graph, brief, (task) => paceOf(task, control));
      if (pace < noise * (paces.get(settings) ?? Infinity)) {
        paces.set(settings, pace);
        lastGain = performance.now();
      }
      await pause();
    }
  }
}
