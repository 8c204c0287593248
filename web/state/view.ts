import { createStore } from "./store.js";

export const VIEWS = ["solve", "compare", "explore"] as const;
export type View = (typeof VIEWS)[number];

export const view = createStore<View>("solve");
