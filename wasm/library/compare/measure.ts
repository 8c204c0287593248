import { pause } from "#host";
import { mean, median } from "../records/summary.js";
import type { Control, Outcome } from "../solve/outcome.js";
import { run } from "../solve/run.js";
import { Task } from "../solve/task.js";
import type { Graph } from "../types/graph.js";
import type { Settings } from "../types/solve.js";

/** A solve this short finds the caches cold after another strategy's, so it runs once unseen. */
const rehearsalSeconds = 0.01;

let tickSeconds: number | undefined;

/** Browsers round their clocks to 0.1 or 1 ms. */
function measureTick(): number {
  const nextReading = () => {
    const start = performance.now();
    let now = start;
    while (now === start) now = performance.now();
    return (now - start) / 1000;
  };
  return median([nextReading(), nextReading(), nextReading()]);
}

function averaged(first: Outcome, batch: readonly Outcome[]): Outcome {
  const average = (seconds: (outcome: Outcome) => number | undefined) =>
    mean(batch.map((outcome) => seconds(outcome) ?? 0));
  const techniques = Object.keys(first.stats.techniques).map((name) => [
    name,
    average(({ stats }) => stats.techniques[name]),
  ]);
  const stats = {
    ...first.stats,
    orderingSeconds: average(({ stats }) => stats.orderingSeconds),
    clusteringSeconds: average(({ stats }) => stats.clusteringSeconds),
    techniques: Object.fromEntries(techniques),
  };
  return { ...first, seconds: average(({ seconds }) => seconds), stats };
}

/** One timing. A short solve is repeated until the clock resolves it, and the mean is taken. */
export async function measure(
  graph: Graph,
  settings: Settings,
  { signal }: Control,
): Promise<Outcome> {
  tickSeconds ??= measureTick();
  const enoughSeconds = Math.min(Math.max(50 * tickSeconds, 0.001), 0.025);
  await pause();
  return Task.with(graph, settings, async (task) => {
    const once = () => run(task, settings.threads ?? 1, { signal });
    const first = await once();
    if (first.status === "stopped") return first;
    const batch = first.seconds < rehearsalSeconds ? [] : [first];
    let total = batch[0]?.seconds ?? 0;
    while (total < enoughSeconds) {
      const outcome = await once();
      if (outcome.status === "stopped") return outcome;
      batch.push(outcome);
      total += outcome.seconds;
    }
    return averaged(first, batch);
  });
}
