import { signal } from "@preact/signals";
import { compare, configurationOf, type Graph, generateGraph, type Result, solve } from "mwis-dd";
import { isProved } from "../charts/series.js";
import { counted } from "../controls/format.js";
import { allGraphs, graphsReady } from "../state/graphs.js";
import { messageOf, notify, notifyError } from "../state/notices.js";
import type { Comparison, Plan } from "./comparison.js";
import { comparisons } from "./saved.js";

/** Results are shown and stored in batches, so that the page leaves the processor to the timing. */
const SAVE_MILLISECONDS = 400;

export const QUICK_REPEATS = 5;

/** One comparison runs at a time, since two would disturb each other's timings. */
export const running = signal<{ readonly id: string; stop(): void } | undefined>(undefined);

async function graphsOf(plan: Plan): Promise<Graph[]> {
  await graphsReady();
  const loaded = new Map(allGraphs.value.map(({ id, graph }) => [id, graph]));
  const graphs: Graph[] = [];
  for (const planned of plan.graphs) {
    const graph =
      "id" in planned
        ? loaded.get(planned.id)
        : await generateGraph({ ...planned.generated, packed: true });
    if (graph) graphs.push({ ...graph, name: planned.name });
  }
  const deleted = plan.graphs.length - graphs.length;
  if (deleted > 0) notify(`Left out, as no longer on this page: ${counted(deleted, "graph")}.`);
  return graphs;
}

/** With few graphs, only repeated timings show a spread; they are taken where they cost little. */
async function affordableRepeats(graphs: readonly Graph[], plan: Plan): Promise<number> {
  const hardest = graphs.at(-1);
  if (!hardest || graphs.length > 5 || hardest.vertices > 1000) return 1;
  for (const { name: _, ...own } of plan.configurations) {
    const trial = solve(hardest, { ...plan.settings, ...own, threads: 1, timeLimit: 0.1 });
    if (!(await trial.then(isProved, () => false))) return 1;
  }
  return QUICK_REPEATS;
}

/** Adds the runs that `results` lacks. A graph that is refused does not lose the others. */
async function complete(plan: Plan, results: Result[], signal: AbortSignal): Promise<void> {
  const keyOf = (graph?: string, configuration?: string) => JSON.stringify([graph, configuration]);
  const done = new Set(results.map((result) => keyOf(result.file, configurationOf(result))));
  const isDone = (graph?: Graph, name?: string) => done.has(keyOf(graph?.name, name));
  const refusals: string[] = [];
  let graphs = await graphsOf(plan);
  const repeat = plan.repeat ?? (await affordableRepeats(graphs, plan));
  while (graphs.length > 0) {
    try {
      await compare(graphs, {
        ...plan.settings,
        strategies: plan.configurations,
        repeat,
        signal,
        skip: (cell) => isDone(graphs[cell.graph], plan.configurations[cell.configuration]?.name),
        onResult(result) {
          results.push(result);
          done.add(keyOf(result.file, configurationOf(result)));
        },
      });
      break;
    } catch (error) {
      const isOpen = (graph: Graph) => plan.configurations.some(({ name }) => !isDone(graph, name));
      const [refused, ...others] = graphs.filter(isOpen);
      refusals.push(`${refused?.name}: ${messageOf(error)}`);
      graphs = others;
    }
  }
  if (refusals.length === 0) return;
  notify(`${counted(refusals.length, "graph")} could not be run. ${refusals[0]}`, "error");
}

export async function resume(comparison: Comparison): Promise<void> {
  const { id, plan } = comparison;
  if (!plan || running.value) return;
  const controller = new AbortController();
  const results = [...comparison.results];
  const save = (): void => {
    const saved = comparisons.value.find((other) => other.id === id);
    if (!saved) controller.abort();
    else if (saved.results.length < results.length) {
      void comparisons.put({ ...saved, results: [...results] });
    }
  };
  // Each save handles all the results, so they come less often as those grow.
  let saver = setTimeout(function saveAgain() {
    save();
    saver = setTimeout(saveAgain, SAVE_MILLISECONDS + results.length / 2);
  }, SAVE_MILLISECONDS);
  running.value = { id, stop: () => controller.abort() };
  await complete(plan, results, controller.signal).catch(notifyError);
  clearTimeout(saver);
  save();
  running.value = undefined;
}
