import type { Settings } from "mwis-dd";
import { createStore } from "./store.js";

/** Shared by the views. It holds only what the user has chosen; the rest keep their defaults. */
export const settings = createStore<Settings>({});

export function changeSettings(change: Settings): void {
  const entries = Object.entries({ ...settings.get(), ...change });
  settings.set(Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
}
