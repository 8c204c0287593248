import { type IDBPDatabase, openDB } from "idb";
import { notify } from "../state/notices.js";

/** Version 1 had no questions. */
export const KINDS = ["sources", "runs", "comparisons", "questions"] as const;
export type Kind = (typeof KINDS)[number];

const VERSION = 2;

let connection: Promise<IDBPDatabase> | undefined;

function connect(): Promise<IDBPDatabase> {
  connection ??= openDB("mwis-dd", VERSION, {
    upgrade(database) {
      const missing = KINDS.filter((kind) => !database.objectStoreNames.contains(kind));
      for (const kind of missing) database.createObjectStore(kind, { keyPath: "id" });
    },
    // Lets a newer version of the page, in another tab, upgrade the database.
    blocking: () => void connection?.then((database) => database.close()),
  });
  return connection;
}

function causeOf(error: unknown): string {
  const name = error instanceof Error ? error.name : "";
  if (name === "QuotaExceededError") return "This browser's storage is full";
  if (name === "VersionError") return "This browser's storage holds work from a newer version";
  return "This browser's storage is blocked";
}

/** Never rejects: the page works from memory when storage fails, and says so. */
export async function withDatabase<T>(
  use: (database: IDBPDatabase) => Promise<T>,
): Promise<T | undefined> {
  try {
    return await use(await connect());
  } catch (error) {
    const advice = "Solving still works; use Export to keep your graphs and runs.";
    notify(`${causeOf(error)}, so new work will not survive a reload. ${advice}`, "error");
    return undefined;
  }
}
