import { computed, signal } from "@preact/signals";
import type { Graph, Result } from "mwis-dd";
import { entriesIn, readings, selectedEntry, selectedSource } from "../state/graphs.js";
import { type Members, membersOf } from "./members.js";
import { fits, type Run, runs } from "./runs.js";

// Which answer the Solve view shows, and which other one it is set against.

/** The run that this tab is making, which is stored long before it ends. */
export const activeId = signal("");
export const pickedId = signal("");
/** Which of a run's solutions, from 0. */
export const place = signal(0);
export const selectedVertex = signal<number | undefined>(undefined);

export function select(vertex?: number): void {
  selectedVertex.value = vertex;
}

export const shownGraph = computed(() => selectedEntry.value?.graph);

/** The selected graph's, oldest first, with any whose graph is no longer found in its files. */
export const history = computed(() => {
  const source = selectedSource.value;
  if (!source || !readings.value.has(source.id)) return [];
  const elsewhere = new Set([
    ...entriesIn(source).map(({ id }) => id),
    ...source.removed.map((name) => `${source.id}/${name}`),
  ]);
  elsewhere.delete(selectedEntry.value?.id ?? "");
  return runs.value.filter(
    ({ id, graphId }) =>
      id !== activeId.value && graphId.startsWith(`${source.id}/`) && !elsewhere.has(graphId),
  );
});

/** Begun afresh for each graph, since checking a large one takes a moment. */
const verdicts = computed(() => ({
  entry: selectedEntry.value,
  known: new WeakMap<Run, boolean>(),
}));

export const fitting = computed(() => {
  const { entry, known } = verdicts.value;
  return history.value.filter((run) => {
    if (entry && !known.has(run)) known.set(run, fits(run, entry));
    return known.get(run);
  });
});

export const shownRun = computed(
  () => fitting.value.find(({ id }) => id === pickedId.value) ?? fitting.value.at(-1),
);

export interface Answer {
  readonly graph: Graph;
  /** With the value and the solution that are meant, where it lists several. */
  readonly result: Result;
  readonly members: Members;
}

export function answerOf(run: Run | undefined, at = 0): Answer | undefined {
  const graph = shownGraph.value;
  if (!graph || !run) return undefined;
  const result = at > 0 ? { ...run.result, ...run.result.solutions?.[at] } : run.result;
  const members = membersOf(graph, result.solution);
  return members && { graph, result, members };
}

export const answer = computed(() => answerOf(shownRun.value, place.value));

/** Values can be set against each other only where they measure the same. */
export function comparable(a: Result, b: Result): boolean {
  const rule = ({ settings }: Result) => settings.weights ?? "file";
  return a.problem === b.problem && rule(a) === rule(b);
}

/** The best solution while stepping through others, and otherwise that of the run before. */
export const baseline = computed(() => {
  const run = shownRun.value;
  if (place.value > 0) return answerOf(run);
  const before = fitting.value.find(({ id }) => id === run?.after);
  return run && before && comparable(run.result, before.result) ? answerOf(before) : undefined;
});

computed(() => shownRun.value?.id).subscribe(() => {
  place.value = 0;
});

shownGraph.subscribe(() => select());
