import { signal } from "@preact/signals";

// What the rest of the page shares with the views that load only when they are opened.

/** Set by the Compare button of the Solve view; the Compare view resets it and starts. */
export const compareRequested = signal(false);

/** Files of result records that the user gave; the Compare view takes them out. */
export const resultFiles = signal<readonly { name: string; text: string }[]>([]);

/** The Compare view's own part of the link. */
export const compareLink = signal("");

/** The Explore view's. */
export const exploreLink = signal("");
