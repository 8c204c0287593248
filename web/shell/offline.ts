import { notify } from "../state/notices.js";

/** Caching fetches the whole site, so it waits until the page has what it needs to start. */
const DELAY_MILLISECONDS = 3000;

async function register(): Promise<void> {
  const { registerSW } = await import("virtual:pwa-register");
  const update = registerSW({
    immediate: true,
    onNeedRefresh: () =>
      notify("A new version is ready.", "info", { label: "Reload", run: () => void update() }),
  });
}

export function keepForOfflineUse(): void {
  // Without a service worker the page only loses its offline copy.
  setTimeout(() => register().catch(() => {}), DELAY_MILLISECONDS);
}
