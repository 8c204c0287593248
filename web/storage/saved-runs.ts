import { batch } from "@preact/signals";
import { download } from "../controls/download.js";
import { counted } from "../controls/format.js";
import { notify } from "../state/notices.js";
import { KINDS } from "./database.js";
import { documents, type Saved, write } from "./documents.js";

// Everything that the page stores, as one JSON file.

const FORMAT = "mwis-dd-saved-runs";
/** Version 1 had no questions. */
const VERSION = 2;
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

export async function exportSavedRuns(): Promise<void> {
  const lists = Object.fromEntries(KINDS.map((kind) => [kind, documents[kind].value]));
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

const resultsIn = (document: Saved): number => Number(Object(document).results?.length ?? 0);

/** An old copy must not replace what is here, unless it is a comparison that got further. */
function fuller(imported: Saved, present = imported): Saved {
  return resultsIn(imported) > resultsIn(present) ? imported : present;
}

/** Adds to what is stored, and adds nothing from a file that it cannot read whole. */
export function importSavedRuns(text: string): void {
  const saved: Record<string, unknown> = JSON.parse(text, decodeBytes);
  if (saved.version === 1) saved.questions = [];
  else if (saved.version !== VERSION) {
    throw new Error(`its saved runs have version ${saved.version}, which needs a newer mwis-dd`);
  }
  const found = KINDS.flatMap((kind) =>
    documentsIn(saved[kind]).map((document) => ({ kind, document })),
  );
  batch(() => {
    for (const { kind, document } of found) {
      void write(kind, document.id, (present) => fuller(document, present));
    }
  });
  const nouns = { sources: "graph source", runs: "run", comparisons: "comparison" };
  const counts = Object.entries(nouns).map(([kind, noun]) =>
    counted(documentsIn(saved[kind]).length, noun),
  );
  notify(`Imported ${new Intl.ListFormat("en").format(counts)}.`);
}
