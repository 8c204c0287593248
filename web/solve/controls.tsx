import type { Settings } from "mwis-dd";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { MoreSettings } from "../controls/more-settings.js";
import { SettingField } from "../controls/option-field.js";
import { compareRequested } from "../state/handoff.js";
import { settings } from "../state/settings.js";
import { useStore } from "../state/store.js";
import { view } from "../state/view.js";
import { activeRun, solveSelected } from "./runs.js";

const MAIN: readonly (keyof Settings)[] = ["problem", "weights", "strategy", "width", "timeLimit"];
const MORE: readonly (keyof Settings)[] = [
  "include",
  "exclude",
  "threads",
  "memoryLimit",
  "seed",
  "pruning",
];

function startComparing(): void {
  compareRequested.set(true);
  view.set("compare");
}

export function SolveControls(): JSX.Element {
  const active = useStore(activeRun);
  const { strategy } = useStore(settings);
  const solveButton = useRef<HTMLButtonElement>(null);
  const submit = (event: Event): void => {
    event.preventDefault();
    void solveSelected();
  };
  const stop = (): void => {
    active?.stop();
    solveButton.current?.focus();
  };
  return (
    <form class="stack divided" onSubmit={submit}>
      <div class="fields">
        {MAIN.map((name) => (
          <SettingField key={name} name={name} />
        ))}
        {strategy === "fixed-order" && <SettingField name="order" />}
      </div>
      <MoreSettings names={MORE} />
      <div class="row">
        <button ref={solveButton} type="submit" class="primary" aria-disabled={Boolean(active)}>
          Solve
        </button>
        {active ? (
          <button key="stop" type="button" onClick={stop}>
            Stop
          </button>
        ) : (
          <>
            <button type="button" onClick={startComparing}>
              Compare
            </button>
            <span class="muted small">times the ordering strategies against each other</span>
          </>
        )}
      </div>
    </form>
  );
}
