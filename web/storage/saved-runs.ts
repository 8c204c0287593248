import { download } from "../controls/download.js";
import { counted } from "../controls/format.js";
import { notify } from "../state/notices.js";
import { everyDocument, putDocument, removeDocument, type Saved } from "./collection.js";
import { KINDS } from "./database.js";

// Everything that the page stores, as one JSON file.

const FORMAT = "mwis-dd-saved-runs";
const VERSION = 1;
const CHUNK = 1 << 14;

function encodeBytes(_key: string, value: unknown): unknown {
  if (!(value instanceof Uint8Array)) return value;
  let characters = "";
  for (let start = 0; start < value.length; start += CHUNK) {
    characters += String.fromCharCode(...value.subarray(start, start + CHUNK));
  }
  return { base64: btoa(characters) };
}

function decodeBytes(_key: string, value: unknown): unknown {
  if (!(value instanceof Object && "base64" in value)) return value;
  const characters = atob(String(value.base64));
  return new Uint8Array(characters.length).map((_, index) => characters.charCodeAt(index));
}

export function exportSavedRuns(): void {
  const lists = Object.fromEntries(KINDS.map((kind) => [kind, everyDocument(kind)]));
  const text = JSON.stringify({ format: FORMAT, version: VERSION, ...lists }, encodeBytes);
  download(`${FORMAT}.json`, text, "application/json");
}

export function looksLikeSavedRuns(beginning: string): boolean {
  return /^\s*\{/.test(beginning) && beginning.includes(`"${FORMAT}"`);
}

function documentsIn(list: unknown): Saved[] {
  if (Array.isArray(list) && list.every((item) => typeof item?.id === "string")) return list;
  throw new Error("the saved runs in it are damaged");
}

/** Adds to what is stored, and adds nothing from a file that it cannot read whole. */
export function importSavedRuns(text: string): void {
  const saved: Record<string, unknown> = JSON.parse(text, decodeBytes);
  if (saved.version !== VERSION) {
    throw new Error(`its saved runs have version ${saved.version}, which needs a newer mwis-dd`);
  }
  const lists = KINDS.map((kind) => [kind, documentsIn(saved[kind])] as const);
  for (const [kind, documents] of lists) {
    for (const document of documents) void putDocument(kind, document);
  }
  const nouns = { sources: "graph source", runs: "run", comparisons: "comparison" };
  const counts = lists.map(([kind, documents]) => counted(documents.length, nouns[kind]));
  notify(`Imported ${new Intl.ListFormat("en").format(counts)}.`);
}

export function deleteEverything(): void {
  for (const kind of KINDS) {
    for (const { id } of everyDocument(kind)) void removeDocument(kind, id);
  }
}
