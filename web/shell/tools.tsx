import type { JSX } from "preact";
import { DialogButton } from "../controls/dialog.js";
import { Facts } from "../controls/facts.js";
import { formatCount } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { openChosen } from "../graphs/drop-zone.js";
import { allGraphs, uploadSelected } from "../state/graphs.js";
import { notify, notifyError } from "../state/notices.js";
import { documents } from "../storage/documents.js";
import { exportSavedRuns } from "../storage/saved-runs.js";
import { deleteWithUndo } from "../storage/undo.js";

async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
  } catch {
    notify("The browser would not copy it. The address bar holds the same link.");
    return;
  }
  notify(
    uploadSelected.value
      ? "Copied a link to these settings, without your file or what you ask of it."
      : "Copied a link to these settings and this graph.",
  );
}

function SavedWork() {
  const confirmDeletion = (event: Event): void => {
    if (confirm("Delete every graph, run and comparison from this browser?"))
      deleteWithUndo("everything", () => true);
    else event.preventDefault();
  };
  return (
    <form method="dialog" class="stack" onSubmit={confirmDeletion}>
      <p class="muted">
        Graphs and runs are kept in this browser. Export them as one file to keep a copy, or to
        import them elsewhere.
      </p>
      <Facts
        facts={[
          ["Graphs", formatCount(allGraphs.value.length)],
          ["Runs", formatCount(documents.runs.value.length)],
          ["Comparisons", formatCount(documents.comparisons.value.length)],
        ]}
      />
      <div class="row">
        <button type="button" class="primary" onClick={() => exportSavedRuns().catch(notifyError)}>
          Export
        </button>
        <label class="button">
          <input
            type="file"
            class="visually-hidden"
            onChange={(event) => {
              openChosen(event);
              event.currentTarget.closest("dialog")?.close();
            }}
          />
          Import
        </label>
        <button type="submit">Delete everything</button>
      </div>
    </form>
  );
}

export function Tools(): JSX.Element {
  return (
    <div class="tools">
      <Quiet onClick={copyLink}>Copy link</Quiet>
      <DialogButton class="quiet" label="Saved work" title="Saved work">
        <SavedWork />
      </DialogButton>
    </div>
  );
}
