import type { JSX } from "preact";
import { difference, formatSeconds } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { describeQuestion } from "../controls/wording.js";
import { setQuestion } from "../state/settings.js";
import { deleteWithUndo } from "../storage/undo.js";
import { downloadRecord } from "./downloads.js";
import { changesFrom, namesOf } from "./members.js";
import type { Run } from "./runs.js";
import { answerOf, comparable, fitting, history, pickedId, shownRun } from "./shown.js";
import { failure } from "./solving.js";
import { outcomeOf } from "./verdict.js";

function settingsOf({ result: { strategy, settings } }: Run): string {
  const width = settings.width && strategy !== "auto" && `width ${settings.width}`;
  const parts = [strategy !== "auto" && strategy, describeQuestion(settings), width];
  return parts.filter(Boolean).join("; ") || "Nothing forced";
}

/** How a run differs from the one on show. */
function contrastOf(run: Run): string {
  const [shown, other] = [answerOf(shownRun.value), answerOf(run)];
  if (!shown || !other || run === shownRun.value) return "Shown above";
  if (!comparable(shown.result, other.result)) return "Another problem, or other weights";
  const { added, dropped } = changesFrom(shown.members, other.members);
  const by = difference(other.result.value, shown.result.value);
  const parts = [
    by !== "0" && (by.startsWith("-") ? `−${by.slice(1)}` : `+${by}`),
    added.count > 0 && `with ${namesOf(other.graph, added, 3)}`,
    dropped.count > 0 && `without ${namesOf(other.graph, dropped, 3)}`,
  ];
  return parts.filter(Boolean).join("; ") || "The same solution";
}

function RunRow({ run, number }: { readonly run: Run; readonly number: number }) {
  const fit = fitting.value.includes(run);
  const { id, result } = run;
  const show = (): void => {
    pickedId.value = id;
    failure.value = "";
    setQuestion(result.settings);
  };
  return (
    <tr>
      <td>
        <label class="check">
          <input
            type="radio"
            name="run"
            disabled={!fit}
            checked={run === shownRun.value}
            onChange={show}
          />
          Run {number}
        </label>
      </td>
      <td class="wraps">{settingsOf(run)}</td>
      <td class="number">{result.value}</td>
      <td class="wraps">
        {fit ? (
          contrastOf(run)
        ) : (
          <>
            The file was read differently.
            <Quiet onClick={() => downloadRecord(result)}>Download record</Quiet>
          </>
        )}
      </td>
      <td>{outcomeOf(result)}</td>
      <td class="number">{formatSeconds(result.seconds)}</td>
      <td class="number">
        <Quiet onClick={() => deleteWithUndo(`run ${number}`, (saved) => saved.id === id)}>
          Delete run
        </Quiet>
      </td>
    </tr>
  );
}

export function History(): JSX.Element | null {
  if (history.value.length === 0) return null;
  return (
    <section class="card history" aria-labelledby="history">
      <h3 id="history">Runs on this graph</h3>
      <div class="scroll">
        <table class="table" aria-labelledby="history">
          <thead>
            <tr>
              <th>Run</th>
              <th>Asked</th>
              <th class="number">Value</th>
              <th>How it differs</th>
              <th>Outcome</th>
              <th class="number">Time</th>
              <th>
                <span class="visually-hidden">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {history.value
              .map((run, at) => <RunRow key={run.id} run={run} number={at + 1} />)
              .reverse()}
          </tbody>
        </table>
      </div>
    </section>
  );
}
