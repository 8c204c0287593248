import type { JSX } from "preact";
import { difference, formatSeconds } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { NUMBER, Table, WRAPS } from "../controls/table.js";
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
  return parts.filter(Boolean).join(" · ") || "The same solution";
}

const nameOf = (run: Run): string => `Run ${history.value.indexOf(run) + 1}`;

function picker(run: Run) {
  const show = (): void => {
    pickedId.value = run.id;
    failure.value = "";
    setQuestion(run.result.settings);
  };
  const [disabled, checked] = [!fitting.value.includes(run), run === shownRun.value];
  return (
    <label class="check">
      <input type="radio" name="run" disabled={disabled} checked={checked} onChange={show} />
      {nameOf(run)}
    </label>
  );
}

function account(run: Run) {
  const { result } = run;
  const fit = fitting.value.includes(run);
  const contrast = fit ? contrastOf(run) : "The file was read differently";
  return (
    <>
      <p>{settingsOf(run)}</p>
      <span class="muted">
        {contrast} · {outcomeOf(result)}, {formatSeconds(result.seconds)}
      </span>
      {!fit && <Quiet onClick={() => downloadRecord(result)}>Download record</Quiet>}
    </>
  );
}

function deleter(run: Run) {
  const remove = () => deleteWithUndo(nameOf(run).toLowerCase(), ({ id }) => id === run.id);
  return (
    <Quiet aria-label="Delete run" onClick={remove}>
      ×
    </Quiet>
  );
}

export default function History(): JSX.Element {
  return (
    <section class="card history">
      <h3>Runs on this graph</h3>
      <Table
        label="Runs on this graph"
        rows={history.value.toReversed()}
        columns={[
          ["Run", picker],
          ["Value", ({ result }) => result.value, NUMBER],
          ["What was asked, and how it differs", account, WRAPS],
          [<span class="visually-hidden">Actions</span>, deleter, NUMBER],
        ]}
      />
    </section>
  );
}
