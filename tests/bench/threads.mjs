import { availableParallelism } from "node:os";
import { hardFamily } from "./families.mjs";
import { instancesFor } from "./instances.mjs";
import { measure } from "./measure.mjs";
import { milliseconds, printTable, ratio } from "./table.mjs";

/** @param {import("./arguments.mjs").Request} request */
export async function threads(request) {
  const counts = [2, 4, 8, 16].filter((count) => count <= Math.max(availableParallelism(), 2));
  const configurations = [1, ...counts].map((threads) => ({ strategy: "auto", threads }));
  const rows = [];
  for (const group of await instancesFor(request, hardFamily)) {
    const repeated = { ...group, settings: { ...group.settings, repeat: 5 } };
    const [one, ...more] = await measure(repeated, configurations, request.timeLimit);
    rows.push([group.name, milliseconds(one), ...more.map((own) => ratio(one, own))]);
  }
  printTable(
    "Threads",
    "How many times as fast `auto` is as on one thread, by the medians of five timings.",
    ["Instance", "1 thread, ms", ...counts.map((count) => `${count} threads`)],
    rows,
  );
}
