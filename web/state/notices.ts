import { createStore } from "./store.js";

export interface Notice {
  readonly text: string;
  readonly tone: "info" | "error";
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const notices = createStore<readonly Notice[]>([]);

/** Shows a message above the page until it is dismissed; the same text shows only once. */
export function notify(
  text: string,
  tone: Notice["tone"] = "info",
  action?: Notice["action"],
): void {
  notices.update((shown) => [...shown.filter((old) => old.text !== text), { text, tone, action }]);
}

export function dismiss(notice: Notice): void {
  notices.update((shown) => shown.filter((other) => other !== notice));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function notifyError(error: unknown): void {
  notify(messageOf(error), "error");
}
