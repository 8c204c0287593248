import type { Settings } from "mwis-dd";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { MoreSettings, SettingFields } from "../controls/more-settings.js";
import { compareOnly } from "../graphs/actions.js";
import { allGraphs, graphsReady, selectedSource } from "../state/graphs.js";
import { compareRequested } from "../state/handoff.js";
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

async function startComparing(): Promise<void> {
  await graphsReady();
  compareOnly(selectedSource.value?.id ?? "");
  compareRequested.value = true;
  view.value = "compare";
}

export function SolveControls(): JSX.Element {
  const active = activeRun.value;
  const source = selectedSource.value;
  const { length } = allGraphs.value.filter(({ sourceId }) => sourceId === source?.id);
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
      <SettingFields names={[...MAIN, "order"]} />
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
            <span class="muted small">
              times the ordering strategies on {length > 1 ? `all ${length} graphs` : "this graph"}
            </span>
          </>
        )}
      </div>
    </form>
  );
}
