import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { droppedFiles } from "./folders.js";
import { openFiles, openText } from "./open-files.js";

function isTextBox(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches("textarea, [type=text], [type=number]");
}

function receive(event: Event, data: DataTransfer | null): void {
  const text = data?.getData("text/plain") ?? "";
  if (data && data.files.length > 0) openFiles(droppedFiles(data));
  else if (text.trim() && !isTextBox(event.target)) openText(text);
  else return;
  event.preventDefault();
}

/** Lets the whole window take drops and pastes. Returns whether something is dragged over it. */
function useWindowAsTarget(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const over = (event: DragEvent): void => {
      event.preventDefault();
      setDragging(true);
    };
    const drop = (event: DragEvent): void => {
      setDragging(false);
      receive(event, event.dataTransfer);
    };
    document.addEventListener("dragover", over, options);
    document.addEventListener("dragleave", () => setDragging(false), options);
    document.addEventListener("drop", drop, options);
    document.addEventListener("paste", (event) => receive(event, event.clipboardData), options);
    return () => listening.abort();
  }, []);
  return dragging;
}

/** Opens the chosen files, and lets the same ones be chosen again. */
export function openChosen({ currentTarget }: { currentTarget: HTMLInputElement }): void {
  openFiles([...(currentTarget.files ?? [])]);
  currentTarget.value = "";
}

export function DropZone(): JSX.Element {
  return (
    <label class={useWindowAsTarget() ? "drop-zone dragging" : "drop-zone"}>
      <input type="file" multiple class="visually-hidden" onChange={openChosen} />
      <span>
        <strong>Choose files</strong> or drop them here
      </span>
      <span class="muted small">
        Excel, CSV, DIMACS, zip and more. Nothing leaves your machine.
      </span>
    </label>
  );
}
