import { signal } from "@preact/signals";

export const VIEWS = ["solve", "compare", "explore"] as const;
export type View = (typeof VIEWS)[number];

export const view = signal<View>("solve");
