import { createStore, derive, type Readable, type Store } from "../state/store.js";
import { KINDS, type Kind, withDatabase } from "./database.js";

export interface Saved {
  readonly id: string;
}

/** Documents of one kind, oldest first. Changes show at once and are stored in the background. */
export interface Collection<T extends Saved> extends Readable<readonly T[]> {
  put(document: T): Promise<void>;
  remove(id: string): Promise<void>;
}

const documents: Record<Kind, Store<readonly Saved[]>> = {
  sources: createStore<readonly Saved[]>([]),
  runs: createStore<readonly Saved[]>([]),
  comparisons: createStore<readonly Saved[]>([]),
};

/** Ids sort by age, which keeps documents in order across reloads. */
export function newId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
}

export function everyDocument(kind: Kind): readonly Saved[] {
  return documents[kind].get();
}

export async function putDocument(kind: Kind, document: Saved): Promise<void> {
  documents[kind].update((known) =>
    known.some(({ id }) => id === document.id)
      ? known.map((old) => (old.id === document.id ? document : old))
      : [...known, document],
  );
  await withDatabase((database) => database.put(kind, document));
}

export async function removeDocument(kind: Kind, id: string): Promise<void> {
  documents[kind].update((known) => known.filter((document) => document.id !== id));
  await withDatabase((database) => database.delete(kind, id));
}

/** `accepts` hides documents that are damaged, as imported ones may be. */
export function collection<T extends Saved>(
  kind: Kind,
  accepts: (document: Saved) => document is T,
): Collection<T> {
  return {
    ...derive([documents[kind]], () => everyDocument(kind).filter(accepts)),
    put: (document) => putDocument(kind, document),
    remove: (id) => removeDocument(kind, id),
  };
}

async function restore(kind: Kind): Promise<void> {
  const stored: Saved[] = (await withDatabase((database) => database.getAll(kind))) ?? [];
  documents[kind].update((added) => [
    ...stored.filter(({ id }) => !added.some((document) => document.id === id)),
    ...added,
  ]);
}

/** Settles once the collections hold what earlier visits stored. */
export const restored: Promise<unknown> = Promise.all(KINDS.map(restore));
