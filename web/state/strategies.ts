import { listStrategies, paperStrategies, type StrategyInfo } from "mwis-dd";
import { notifyError } from "./notices.js";
import { createStore } from "./store.js";

/** The best-known names at once, and then the engine's own list with its descriptions. */
export const strategies = createStore<readonly StrategyInfo[]>(
  ["auto", ...paperStrategies].map((name) => ({ name, description: "" })),
);

listStrategies().then(strategies.set, notifyError);
