import { signal } from "@preact/signals";

interface Notice {
  readonly text: string;
  readonly tone: "info" | "error";
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const notices = signal<readonly Notice[]>([]);

const INFO_MILLISECONDS = 8000;

/** The same text shows only once. Errors and offers stay until they are dismissed. */
export function notify(
  text: string,
  tone: Notice["tone"] = "info",
  action?: Notice["action"],
): void {
  const notice = { text, tone, action };
  // Two offers may read alike and yet undo different things.
  const others = notices.peek().filter((old) => old.action || old.text !== text);
  notices.value = [...others, notice];
  if (tone === "info" && !action) setTimeout(() => dismiss(notice), INFO_MILLISECONDS);
}

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function notifyError(error: unknown): void {
  notify(messageOf(error), "error");
}
