import type { Graph } from "mwis-dd";
import { type Entry, isSource, type Reading, readSource, type Source } from "../graphs/source.js";
import { collection, restored } from "../storage/collection.js";
import { createStore, derive } from "./store.js";

export interface LoadedGraph extends Entry {
  readonly graph: Graph;
}

export const sources = collection("sources", isSource);

/** By the id of their source. A source that is not here yet is still being read. */
export const readings = createStore<ReadonlyMap<string, Reading>>(new Map());

/** The id of an entry, or of a source to mean its first graph. */
export const selection = createStore("");

export function isLoaded(entry: Entry): entry is LoadedGraph {
  return entry.graph !== undefined;
}

export function entriesIn(source: Source): readonly Entry[] {
  const removed = new Set(source.removed);
  return (readings.get().get(source.id)?.entries ?? []).filter(({ name }) => !removed.has(name));
}

const graphsIn = (chosen: readonly Source[]): readonly LoadedGraph[] =>
  chosen.flatMap(entriesIn).filter(isLoaded);

export const allGraphs = derive([sources, readings], () => graphsIn(sources.get()));

/** The graphs that are ticked for the Compare view. */
export const comparedGraphs = derive([sources, readings], () =>
  graphsIn(sources.get().filter((source) => source.compared)),
);

export const selectedSource = derive([sources, selection], () => {
  const [sourceId] = selection.get().split("/");
  return sources.get().find(({ id }) => id === sourceId) ?? sources.get().at(-1);
});

/** What Solve and Explore work on. */
export const selectedEntry = derive([selectedSource, readings, selection], () => {
  const source = selectedSource.get();
  const entries = source ? entriesIn(source) : [];
  return entries.find(({ id }) => id === selection.get()) ?? entries.find(isLoaded) ?? entries[0];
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

/** The choices that each source was last read with. */
const readWith = new Map<string, Source["choices"]>();

async function read(source: Source): Promise<void> {
  readWith.set(source.id, source.choices);
  const reading = await readSource(source);
  if (readWith.get(source.id) !== source.choices) return;
  readings.update((known) => new Map(known).set(source.id, reading));
}

sources.subscribe(() => {
  const current = new Set(sources.get().map(({ id }) => id));
  for (const id of readWith.keys()) {
    if (current.has(id)) continue;
    readWith.delete(id);
    readings.update((known) => new Map([...known].filter(([other]) => other !== id)));
  }
  for (const source of sources.get().toReversed()) {
    if (readWith.get(source.id) !== source.choices) whileLoading(read(source));
  }
});

whileLoading(restored);
