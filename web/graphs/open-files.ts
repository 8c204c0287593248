import type { NamedInput } from "mwis-dd";
import { whileLoading } from "../state/graphs.js";
import { resultFiles } from "../state/handoff.js";
import { messageOf, notify, notifyError } from "../state/notices.js";
import { view } from "../state/view.js";
import { restored } from "../storage/collection.js";
import { importSavedRuns, looksLikeSavedRuns } from "../storage/saved-runs.js";
import { addFiles } from "./actions.js";

/** The readers' own limits, checked here so that a larger file is never held or stored. */
const MOST_MEGABYTES = { file: 256, zip: 2047 };
const SNIFFED_BYTES = 4096;

function looksLikeResults(beginning: string): boolean {
  const fields = ["file", "strategy", "status"];
  return /^\s*\{/.test(beginning) && fields.every((field) => beginning.includes(`"${field}"`));
}

/** Takes in saved runs and result records, and returns any other file, as a graph to be read. */
async function route(file: File): Promise<NamedInput[]> {
  const beginning = await file.slice(0, SNIFFED_BYTES).text();
  if (looksLikeSavedRuns(beginning)) {
    importSavedRuns(await file.text());
    return [];
  }
  if (looksLikeResults(beginning)) {
    const text = await file.text();
    resultFiles.value = [...resultFiles.value, { name: file.name, text }];
    view.value = "compare";
    return [];
  }
  const kind = beginning.startsWith("PK") ? "zip" : "file";
  if (file.size > MOST_MEGABYTES[kind] * 2 ** 20) {
    throw new Error(`it is past the limit of ${MOST_MEGABYTES[kind]} MB for a ${kind}`);
  }
  const content = new Uint8Array(await file.arrayBuffer());
  return [{ name: file.name, content, inFolder: file.name.includes("/") }];
}

async function routeAll(files: readonly File[]): Promise<void> {
  await restored;
  const graphFiles = files.map((file) =>
    route(file).catch((error: unknown) => {
      notify(`${file.name} was not opened: ${messageOf(error)}.`, "error");
      return [];
    }),
  );
  addFiles((await Promise.all(graphFiles)).flat());
}

export function openFiles(files: readonly File[] | Promise<readonly File[]>): void {
  whileLoading(Promise.resolve(files).then(routeAll).catch(notifyError));
}

export function openText(text: string): void {
  openFiles([new File([text], "Pasted text")]);
}
