import { batch } from "@preact/signals";
import { notify } from "../state/notices.js";
import { KINDS, type Kind } from "./database.js";
import { documents, type Saved, write } from "./documents.js";

/** Deletes the documents that `doomed` picks, and offers to bring them back. */
export function deleteWithUndo(
  what: string,
  doomed: (document: Saved, kind: Kind) => boolean,
  afterUndo?: () => void,
): void {
  const gone = KINDS.flatMap((kind) =>
    documents[kind].value
      .filter((document) => doomed(document, kind))
      .map((document) => ({ kind, document })),
  );
  batch(() => {
    for (const { kind, document } of gone) void write(kind, document.id);
  });
  const undo = () => {
    for (const { kind, document } of gone) void write(kind, document.id, (old) => old ?? document);
    afterUndo?.();
  };
  notify(`Deleted ${what}.`, "info", { label: "Undo", run: () => batch(undo) });
}
