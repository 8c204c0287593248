import { cores, pause } from "#host";
import { loadEngine, unwrap } from "../engine.js";
import { Crew, memoryShares } from "../threads/crew.js";
import type { Graph } from "../types/graph.js";
import type { Result, Settings, StrategyInfo } from "../types/solve.js";
import type { Control, Outcome } from "./outcome.js";
import { Task } from "./task.js";

/** Shorter solves would be over before a helper thread had started. */
const soloMilliseconds = 30;
/** Whoever asks for threads expects a long solve, so then only about one step is waited out. */
const askedSoloMilliseconds = 5;
/** The lender's steps are this many times shorter while helpers may be waiting for it. */
const haste = 8;
const progressMilliseconds = 50;
/** Reports on a large graph are spaced so that they take one part in this many of the time. */
const progressSpacing = 50;

/** Steps a solver until it is done or stopped, letting other events through between steps. */
export async function run(task: Task, threads: number, control: Control): Promise<Outcome> {
  const start = performance.now();
  const deadline = start + 1000 * (task.settings.timeLimit ?? Infinity);
  const memory = memoryShares(task.options.memoryLimit, threads);
  const solver = task.start(memory.lender);
  const solo = task.settings.threads ? askedSoloMilliseconds : soloMilliseconds;
  let crew: Crew | undefined;
  let nextReport = start;

  const outcome = (cause: Result["stoppedBy"]) => {
    const own = task.outcomeOf(solver, cause);
    return crew ? crew.credit(own) : own;
  };

  try {
    while (solver.running() && performance.now() < deadline && !control.signal?.aborted) {
      const now = performance.now();
      if (control.onOutcome && now >= nextReport) {
        // Such an outcome becomes the result only if this thread dies.
        control.onOutcome(outcome("lost-worker"));
        const cost = performance.now() - now;
        nextReport = now + Math.max(progressMilliseconds, progressSpacing * cost);
      }
      if (threads > 1 && now - start >= solo) {
        crew ??= new Crew(solver, { ...task.options, memoryLimit: memory.helper }, threads - 1);
        crew.tend();
      }
      await (crew && solver.waiting() ? crew.news() : pause());
      unwrap(solver.advance(task.engine.stepWork / (crew?.needsAttention() ? haste : 1)));
    }
    return outcome(control.signal?.aborted ? "abort" : "time-limit");
  } finally {
    crew?.dismiss();
    solver.delete();
  }
}

export function solve(graph: Graph, settings: Settings, control: Control): Promise<Outcome> {
  return Task.with(graph, settings, (task) =>
    run(task, settings.threads ?? usualThreads(task), control),
  );
}

function usualThreads({ options }: Task): number {
  const megabytesPerThread = 100;
  const affordable = Math.ceil(options.memoryLimit / megabytesPerThread);
  return options.strategy === "auto" ? Math.min(cores(), 8, affordable) : 1;
}

export async function listStrategies(): Promise<StrategyInfo[]> {
  const description = "Chooses among reductions, diagrams and depth-first search; the fastest";
  return [{ name: "auto", description }, ...(await loadEngine()).listOrderings()];
}
