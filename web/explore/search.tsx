import type { JSX } from "preact";
import { Facts } from "../controls/facts.js";
import { counted, formatCount } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { Term } from "../controls/term.js";
import { useTypedText } from "../controls/typed-text.js";
import { type Search, stateText } from "./compile.js";
import { explainFate, type Fate, fateOf, queueOf } from "./fate.js";
import { type Key, Legend } from "./legend.js";
import { Tree } from "./tree.js";

const MOST_QUEUED = 30;
const MOST_NAMED = 30;

const KEYS: readonly (readonly [Fate, means: string])[] = [
  ["branched", "Its relaxed diagram beats the best solution, so each node of the cutset goes on"],
  ["solved", "One of its diagrams is exact"],
  ["pruned", "Its bound cannot beat the best solution"],
  ["open", "It waits in the queue"],
];

interface SearchProps {
  readonly search: Search;
  /** The step that both searches are shown at. One of them may have ended before it. */
  readonly step: number;
}

function Queue({ search: { trace, selected }, step }: SearchProps) {
  const queue = queueOf(trace, step);
  return (
    <p class="queue small scroll">
      <Term means="The open subproblems with their bounds, the highest first">Queue</Term>{" "}
      {queue.slice(0, MOST_QUEUED).map((index) => (
        <Quiet key={index} onClick={() => (selected.value = index)}>
          #{index + 1} ≤ {trace.subproblems[index]?.bound}
        </Quiet>
      ))}
      {queue.length > MOST_QUEUED && ` and ${formatCount(queue.length - MOST_QUEUED)} more`}
      {queue.length === 0 && "is empty, so the best solution is optimal."}
    </p>
  );
}

/** The state of a branch and bound after some steps. */
export function SearchPanel({ search, step }: SearchProps): JSX.Element {
  const { graph, trace } = search;
  const done = Math.min(step, trace.steps.length);
  const {
    best = "0",
    solution = [],
    bound = trace.subproblems[0]?.bound,
  } = trace.steps[done - 1] ?? {};
  const fates = trace.subproblems.map((subproblem) => fateOf(subproblem, done));
  const keys = KEYS.map(([fate, means]): Key => {
    const { length } = fates.filter((other) => other === fate);
    return [`${formatCount(length)} ${fate}`, `subproblem ${fate}`, means];
  });
  const members = stateText(
    graph,
    solution.toSorted((a, b) => a - b),
  );
  const total = formatCount(trace.steps.length) + (trace.finished ? "" : "+");
  return (
    <div class="stack tight">
      <Facts
        inline
        facts={[
          ["Steps", `${formatCount(done)} of ${total}`, "Each solves the first of the queue"],
          ["Bound", bound, "No solution weighs more"],
          ["Best solution", solution.length > MOST_NAMED ? best : `${best}: ${members}`],
        ]}
      />
      <div class="row">
        <Tree search={search} done={done} />
        <Legend keys={keys} />
      </div>
      <Queue search={search} step={done} />
      {!trace.finished && (
        <p class="callout warning">
          This search is too long to keep. It is shown as far as step{" "}
          {formatCount(trace.steps.length)}.
        </p>
      )}
    </div>
  );
}

/** Which subproblem is open as diagrams, and why it was closed. */
export function SubproblemNote({ search, step }: SearchProps): JSX.Element | null {
  const { graph, trace, selected } = search;
  const typing = useTypedText(String(selected.value + 1), (input) => {
    if (input.validity.valid) selected.value = input.valueAsNumber - 1;
  });
  const subproblem = trace.subproblems[selected.value];
  if (!subproblem) return null;
  const { taken, value, state } = subproblem;
  const left = counted(state.length, "vertex", "vertices");
  const named = taken.length > MOST_NAMED ? `${taken.length} vertices` : stateText(graph, taken);
  const gains = taken.length > 0 ? `${named}, worth ${value},` : "nothing,";
  return (
    <p class="callout subproblem-note">
      <label>
        <strong>Subproblem </strong>
        <input type="number" min={1} max={trace.subproblems.length} required {...typing} />
      </label>{" "}
      {selected.value === 0 ? "is the whole graph." : `has taken ${gains} with ${left} left.`}{" "}
      {(trace.steps.length > 0 || !trace.finished) && explainFate(trace, subproblem, step)}
    </p>
  );
}
