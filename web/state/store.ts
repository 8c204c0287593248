import { computed, type ReadonlySignal, Signal, signal } from "@preact/signals";

// The calls of the stores that signals replace, for the views that still make them.

declare module "@preact/signals-core" {
  interface Signal<T> {
    get(): T;
    set(value: T): void;
    update(change: (value: T) => T): void;
  }
  interface ReadonlySignal<T> {
    get(): T;
  }
}

Signal.prototype.get = function () {
  return this.value;
};
Signal.prototype.set = function (value) {
  this.value = value;
};
Signal.prototype.update = function (change) {
  this.value = change(this.value);
};

export const createStore = signal;
export const derive = <T>(_inputs: unknown, compute: () => T): ReadonlySignal<T> =>
  computed(compute);
export const useStore = <T>(store: ReadonlySignal<T>): T => store.value;
