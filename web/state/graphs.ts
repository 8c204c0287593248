import { computed, signal } from "@preact/signals";
import type { Graph } from "mwis-dd";
import { type Entry, isSource, type Reading, readSource, type Source } from "../graphs/source.js";
import { collection, restored } from "../storage/collection.js";
import { fingerprint } from "../storage/fingerprint.js";

export interface LoadedGraph extends Entry {
  readonly graph: Graph;
}

export const sources = collection("sources", isSource);

/** By the id of their source. A source that is not here yet is still being read. */
export const readings = signal<ReadonlyMap<string, Reading>>(new Map());

/** The id of an entry, or of a source to mean its first graph. */
export const selection = signal("");

export function isLoaded(entry: Entry): entry is LoadedGraph {
  return entry.graph !== undefined;
}

export function entriesIn(source: Source): readonly Entry[] {
  const removed = new Set(source.removed);
  return (readings.value.get(source.id)?.entries ?? []).filter(({ name }) => !removed.has(name));
}

const graphsIn = (chosen: readonly Source[]): readonly LoadedGraph[] =>
  chosen.flatMap(entriesIn).filter(isLoaded);

export const allGraphs = computed(() => graphsIn(sources.value));

/** The graphs that are ticked for the Compare view. */
export const comparedGraphs = computed(() =>
  graphsIn(sources.value.filter((source) => source.compared)),
);

export const selectedSource = computed(() => {
  const [sourceId] = selection.value.split("/");
  return sources.value.find(({ id }) => id === sourceId) ?? sources.value.at(-1);
});

export const uploadSelected = computed(() => "files" in (selectedSource.value?.origin ?? {}));

/** What Solve and Explore work on. */
export const selectedEntry = computed(() => {
  const source = selectedSource.value;
  const entries = source ? entriesIn(source) : [];
  return entries.find(({ id }) => id === selection.value) ?? entries.find(isLoaded) ?? entries[0];
});

const pending = new Set<Promise<unknown>>();

/** Makes `graphsReady` wait for some work that will add graphs. */
export function whileLoading(work: Promise<unknown>): void {
  pending.add(work);
  void work.finally(() => pending.delete(work));
}

/** Lets a click that comes right after an upload work on the uploaded graphs. */
export async function graphsReady(): Promise<void> {
  while (pending.size > 0) await Promise.allSettled(pending);
}

/** At once where nothing is loading, so that a form never shows a stale value. */
export function whenGraphsReady(act: () => void): void {
  if (pending.size === 0) act();
  else void graphsReady().then(act);
}

/** The fingerprint of the choices that each source was last read with. */
const readWith = new Map<string, string>();

async function read(source: Source, choices: string): Promise<void> {
  readWith.set(source.id, choices);
  const reading = await readSource(source);
  if (readWith.get(source.id) !== choices) return;
  readings.value = new Map(readings.value).set(source.id, reading);
}

sources.subscribe((current) => {
  for (const id of readWith.keys()) {
    if (current.some((source) => source.id === id)) continue;
    readWith.delete(id);
    readings.value = new Map([...readings.value].filter(([other]) => other !== id));
  }
  for (const source of current.toReversed()) {
    const choices = fingerprint(source.choices);
    if (readWith.get(source.id) !== choices) whileLoading(read(source, choices));
  }
});

whileLoading(restored);
