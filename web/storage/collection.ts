import { computed, type ReadonlySignal } from "@preact/signals";
import type { Kind } from "./database.js";
import { documents, type Saved, write } from "./documents.js";

export { restored, type Saved } from "./documents.js";

/** The sound documents of one kind, oldest first, and the same in every tab. */
interface Collection<T extends Saved> extends ReadonlySignal<readonly T[]> {
  /** For a document that no other tab writes. */
  put(document: T): Promise<void>;
  /** Keeps what other tabs have changed meanwhile. `change` may be called more than once. */
  amend(id: string, change: (old: T) => T, initial?: T): Promise<void>;
  remove(id: string): Promise<void>;
}

/** Ids sort by age, which keeps documents in order across reloads. */
export function newId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
}

/** `accepts` hides damaged documents, as imported ones may be. It sees each once, and may throw. */
export function collection<T extends Saved>(
  kind: Kind,
  accepts: (document: Saved) => document is T,
): Collection<T> {
  const verdicts = new WeakMap<Saved, boolean>();
  const isSound = (document: Saved): document is T => {
    try {
      if (!verdicts.has(document)) verdicts.set(document, accepts(document));
    } catch {
      verdicts.set(document, false);
    }
    return verdicts.get(document) === true;
  };
  const sound = computed(() => documents[kind].value.filter(isSound));
  return Object.assign(sound, {
    put: (document: T) => write(kind, document.id, document),
    amend: (id: string, change: (old: T) => T, initial?: T) =>
      write(kind, id, (old) => {
        const base = old && isSound(old) ? old : initial;
        return base ? change(base) : old;
      }),
    remove: (id: string) => write(kind, id),
  });
}
