import { useLayoutEffect, useState } from "preact/hooks";

export interface Readable<T> {
  get(): T;
  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void;
}

/** State that outlives a view, so that work goes on while the user looks elsewhere. */
export interface Store<T> extends Readable<T> {
  set(value: T): void;
  update(change: (value: T) => T): void;
}

export function createStore<T>(initial: T): Store<T> {
  let current = initial;
  const listeners = new Set<() => void>();
  const set = (value: T): void => {
    if (value === current) return;
    current = value;
    for (const listener of listeners) listener();
  };
  return {
    get: () => current,
    set,
    update: (change) => set(change(current)),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** A value that is computed again whenever one of its inputs changes. */
export function derive<T>(inputs: readonly Readable<unknown>[], compute: () => T): Readable<T> {
  const store = createStore(compute());
  for (const input of inputs) input.subscribe(() => store.set(compute()));
  return store;
}

export function useStore<T>(store: Readable<T>): T {
  const [, setSeen] = useState(() => store.get());
  useLayoutEffect(() => {
    const refresh = (): void => setSeen(() => store.get());
    refresh();
    return store.subscribe(refresh);
  }, [store]);
  return store.get();
}
