import { type Signal, signal } from "@preact/signals";
import { KINDS, type Kind, withDatabase } from "./database.js";

// What the database holds, mirrored in the memory of every tab. A change shows at once, is stored
// in the background, and is then announced to the other tabs.

export interface Saved {
  readonly id: string;
}

/** Oldest first. */
export const documents: Readonly<Record<Kind, Signal<readonly Saved[]>>> = {
  sources: signal([]),
  runs: signal([]),
  comparisons: signal([]),
  questions: signal([]),
};

const otherTabs = new BroadcastChannel("mwis-dd");
let writesBegun = 0;

function show(kind: Kind, id: string, document: Saved | undefined): void {
  const known = documents[kind].peek();
  const at = known.findIndex((old) => old.id === id);
  documents[kind].value = known.toSpliced(
    at < 0 ? known.length : at,
    1,
    ...(document ? [document] : []),
  );
}

type Change = (old: Saved | undefined) => Saved | undefined;

/**
 * Stores a document, or deletes it if there is none. A `Change` is made again on the stored copy,
 * within one transaction, so that it never undoes what another tab has written.
 */
export async function write(kind: Kind, id: string, next?: Saved | Change): Promise<void> {
  const known = documents[kind].peek().find((old) => old.id === id);
  writesBegun++;
  show(kind, id, typeof next === "function" ? next(known) : next);
  await withDatabase(async (database) => {
    const { store, done } = database.transaction(kind, "readwrite");
    const replace = async () => {
      const document = typeof next === "function" ? next((await store.get(id)) ?? known) : next;
      await (document ? store.put(document) : store.delete(id));
    };
    await Promise.all([replace(), done]);
    otherTabs.postMessage([kind, id]);
  });
}

async function refresh(kind: Kind, id: string): Promise<void> {
  const before = writesBegun;
  const read = await withDatabase(async (database) => ({ stored: await database.get(kind, id) }));
  // What was read may lack a change that this tab has made since.
  if (writesBegun > before) await refresh(kind, id);
  else if (read) show(kind, id, read.stored);
}

async function restore(kind: Kind): Promise<void> {
  const stored: Saved[] = (await withDatabase((database) => database.getAll(kind))) ?? [];
  const added = documents[kind].peek();
  const others = stored.filter(({ id }) => !added.some((document) => document.id === id));
  documents[kind].value = [...others, ...added];
}

/** Settles once the documents of earlier visits are here. */
export const restored: Promise<unknown> = Promise.all(KINDS.map(restore));

otherTabs.onmessage = ({ data }: MessageEvent<[Kind, string]>) =>
  void restored.then(() => refresh(...data));
