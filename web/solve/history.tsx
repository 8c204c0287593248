import type { Result } from "mwis-dd";
import type { JSX } from "preact";
import { strategyColour } from "../colours.js";
import { formatCount, formatSeconds } from "../controls/format.js";
import { nameOf } from "../controls/wording.js";
import { type Run, runs } from "./runs.js";
import { outcomeOf } from "./verdict.js";

interface HistoryProps {
  readonly history: readonly Run[];
  readonly shown?: Run;
  readonly onShow: (run: Run) => void;
}

function settingsOf({ problem, settings: { weights = "file", width } }: Result): string {
  const parts = [nameOf(problem), weights !== "file" && weights, width && `width ${width}`];
  return parts.filter(Boolean).join(", ");
}

export function History({ history, shown, onShow }: HistoryProps): JSX.Element {
  return (
    <section class="card" aria-labelledby="history">
      <h3 id="history">Runs on this graph</h3>
      <div class="scroll">
        <table class="table">
          <thead>
            <tr>
              <th>Run</th>
              <th>Settings</th>
              <th>Outcome</th>
              <th class="number">Value</th>
              <th class="number">Time</th>
              <th class="number">Subproblems</th>
              <th>
                <span class="visually-hidden">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {history.toReversed().map((run) => (
              <tr key={run.id}>
                <td>
                  <label class="check">
                    <input
                      type="radio"
                      name="run"
                      checked={run === shown}
                      style={{ accentColor: strategyColour(run.result.strategy) }}
                      onChange={() => onShow(run)}
                    />
                    {run.result.strategy}
                  </label>
                </td>
                <td>{settingsOf(run.result)}</td>
                <td>{outcomeOf(run.result)}</td>
                <td class="number">{run.result.value}</td>
                <td class="number">{formatSeconds(run.result.seconds)}</td>
                <td class="number">{formatCount(run.result.stats.subproblems)}</td>
                <td class="number">
                  <button type="button" class="quiet" onClick={() => runs.remove(run.id)}>
                    Delete run
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
