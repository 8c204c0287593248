import type { Settings } from "mwis-dd";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { SettingFields } from "../controls/option-field.js";
import { nameOf } from "../controls/wording.js";
import { compareOnly } from "../graphs/actions.js";
import { graphsReady, selectedSource } from "../state/graphs.js";
import { compareRequested } from "../state/handoff.js";
import { settings } from "../state/settings.js";
import { view } from "../state/view.js";
import { activeRun, solveSelected, solving } from "./solving.js";

type Names = readonly (keyof Settings)[];

const MAIN: Names = ["problem", "weights", "solutions", "timeLimit", "strategy", "width", "order"];
const MORE: Names = [
  "within",
  "gap",
  "target",
  "include",
  "exclude",
  "threads",
  "memoryLimit",
  "seed",
];
const FORM = "solve-settings";

async function startComparing(): Promise<void> {
  if (!document.forms.namedItem(FORM)?.reportValidity()) return;
  await graphsReady();
  compareOnly(selectedSource.value?.id ?? "");
  compareRequested.value = true;
  view.value = "compare";
}

/** Stop has a place of its own, so that nothing else comes under the pointer when it goes. */
export function SolveButtons(): JSX.Element {
  const solveButton = useRef<HTMLButtonElement>(null);
  const stop = (): void => {
    activeRun.value?.stop();
    solveButton.current?.focus();
  };
  return (
    <div class="line solve-buttons">
      <button
        ref={solveButton}
        type="submit"
        form={FORM}
        class="primary"
        aria-disabled={solving.value}
      >
        Solve
      </button>
      <button
        type="button"
        title="Times the paper's ordering strategies on this graph"
        disabled={solving.value}
        onClick={startComparing}
      >
        Compare
      </button>
      {solving.value && (
        <button type="button" class="stop" onClick={stop}>
          Stop
        </button>
      )}
    </div>
  );
}

export function SolveSettings(): JSX.Element {
  // On a phone the fields would push the picture off the first screen.
  const [open, setOpen] = useState(() => matchMedia("(min-width: 40rem)").matches);
  const submit = (event: Event): void => {
    event.preventDefault();
    void solveSelected();
  };
  return (
    <form id={FORM} onSubmit={submit}>
      <details class="settings" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>Options: {nameOf(settings.value.problem ?? "independent-set")}</summary>
        <SettingFields names={MAIN} more={MORE} />
      </details>
    </form>
  );
}
