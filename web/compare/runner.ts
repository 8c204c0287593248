import { signal } from "@preact/signals";
import {
  type CurrentRun,
  compare,
  configurationOf,
  type Graph,
  generateGraph,
  isProved,
  type Result,
  solve,
  withoutRepeats,
} from "mwis-dd";
import { counted } from "../controls/format.js";
import { allGraphs, graphsReady } from "../state/graphs.js";
import { messageOf, notify, notifyError } from "../state/notices.js";
import type { Comparison, Plan } from "./comparison.js";
import { comparisons } from "./saved.js";

/** Results are shown and stored in batches, so that the page leaves the processor to the timing. */
const SAVE_MILLISECONDS = 400;

export const QUICK_REPEATS = 5;
/** The most that a first, cold solve may take on a graph that counts as quick. */
const QUICK_SECONDS = 0.4;

/** One comparison runs at a time, since two would disturb each other's timings. */
export const running = signal<{ readonly id: string; stop(): void } | undefined>(undefined);

export const currentRun = signal<CurrentRun | undefined>(undefined);

export function optionsOf({ settings, configurations, repeat }: Plan) {
  return { ...settings, strategies: configurations, repeat };
}

export async function graphsOf(plan: Plan): Promise<Graph[]> {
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
    const trial = solve(hardest, {
      ...plan.settings,
      ...own,
      threads: 1,
      timeLimit: QUICK_SECONDS,
    });
    if (!(await trial.then(isProved, () => false))) return 1;
  }
  return QUICK_REPEATS;
}

/** Makes the runs that a comparison lacks. A graph that is refused does not lose the others. */
async function complete(id: string, plan: Plan, controller: AbortController): Promise<void> {
  const graphs = await graphsOf(plan);
  const saved = () => comparisons.value.find((comparison) => comparison.id === id);
  const keyOf = (graph?: string, configuration?: string) => JSON.stringify([graph, configuration]);
  const done = new Set(saved()?.results.map((run) => keyOf(run.file, configurationOf(run))));
  const unsaved: Result[] = [];
  const refusals: string[] = [];
  const save = async (): Promise<void> => {
    const added = unsaved.splice(0);
    if (!saved()) controller.abort();
    else if (added.length > 0) {
      await comparisons.amend(id, (old) => ({
        ...old,
        results: withoutRepeats([...old.results, ...added]),
      }));
    }
  };
  // Each save handles all the results, so they come less often as those grow.
  let saver = setTimeout(function saveAgain() {
    void save();
    saver = setTimeout(saveAgain, SAVE_MILLISECONDS + (saved()?.results.length ?? 0) / 2);
  }, SAVE_MILLISECONDS);
  await compare(graphs, {
    ...optionsOf(plan),
    repeat: plan.repeat ?? (await affordableRepeats(graphs, plan)),
    signal: controller.signal,
    skip: (cell) =>
      done.has(keyOf(graphs[cell.graph]?.name, plan.configurations[cell.configuration]?.name)),
    onRun: (run) => {
      currentRun.value = run;
    },
    onResult: (result) => unsaved.push(result),
    onRefused: (error, { name }) => refusals.push(`${name}: ${messageOf(error)}`),
  }).catch(notifyError);
  clearTimeout(saver);
  await save();
  if (refusals.length === 0) return;
  notify(`${counted(refusals.length, "graph")} could not be run. ${refusals[0]}`, "error");
}

export async function resume({ id, plan }: Comparison): Promise<void> {
  if (!plan || running.value) return;
  const controller = new AbortController();
  const run = async (free: unknown): Promise<void> =>
    free ? complete(id, plan, controller) : notify("This comparison is running in another tab.");
  running.value = { id, stop: () => controller.abort() };
  // Plain HTTP has no locks. There two tabs may do the same runs, and still lose none.
  await (navigator.locks?.request(id, { ifAvailable: true }, run) ?? run(true)).catch(notifyError);
  running.value = currentRun.value = undefined;
}
