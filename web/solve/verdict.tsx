import type { Problem, Progress, Result, Settings } from "mwis-dd";
import type { JSX } from "preact";
import { Facts } from "../controls/facts.js";
import { baseName, counted, formatCount, formatSeconds, formatShare } from "../controls/format.js";
import { describeQuestion } from "../controls/wording.js";
import { selectedEntry } from "../state/graphs.js";
import { settings } from "../state/settings.js";
import { fitting, history, shownGraph, shownRun } from "./shown.js";
import { activeRun, failure } from "./solving.js";

const CHOICES: Record<Problem, string> = {
  "independent-set": "conflict-free choice",
  clique: "choice of vertices that are all joined",
  "vertex-cover": "choice that touches every edge",
};

const STOPPED: Record<NonNullable<Result["stoppedBy"]>, string> = {
  "time-limit": "Stopped at the time limit",
  "memory-limit": "Stopped at the memory limit",
  abort: "Stopped",
  gap: "Stopped at the gap",
  target: "Stopped at the target",
  "lost-worker": "Stopped by a crash",
};

export function outcomeOf({ status, stoppedBy = "abort" }: Result): string {
  return status === "optimal" ? "Proved optimal" : STOPPED[stoppedBy];
}

function gapOf({ value, bound }: Progress): string {
  const larger = Math.max(Math.abs(Number(value)), Math.abs(Number(bound)));
  return formatShare(larger > 0 ? Math.abs(Number(bound) - Number(value)) / larger : 0);
}

function explain(result: Result): string {
  const { problem, solution, vertices, settings, bound } = result;
  const found = `This is the total weight of the ${formatCount(solution.length)} chosen out of ${formatCount(vertices)}`;
  const forced = settings.include || settings.exclude ? "Given what is forced, no" : "No";
  const best = `${forced} ${CHOICES[problem]} weighs ${problem === "vertex-cover" ? "less" : "more"}`;
  if (result.status === "optimal") return `${found}. ${best}.`;
  if (result.solutions && result.value === bound)
    return `${found}. ${best}, but the list of others is unfinished.`;
  return `${found}. The best lies between this and ${bound}: a gap of ${gapOf(result)}.`;
}

interface Wording {
  readonly progress?: Progress;
  readonly badge?: readonly [text: string, tone: string];
  readonly detail: string;
}

function word(): Wording {
  const [active, run] = [activeRun.value, shownRun.value];
  if (active) {
    const detail = `The best so far for ${baseName(active.name) || "the graph"}.`;
    return { progress: active.points.at(-1), badge: ["Searching", "info"], detail };
  }
  if (failure.value) return { badge: ["No result", "error"], detail: failure.value };
  if (!shownGraph.value)
    return { detail: "The answer appears here once there is a graph to solve." };
  if (!run) {
    const { problem = "independent-set" } = settings.value;
    const goal = problem === "vertex-cover" ? "lightest" : "most valuable";
    return { detail: `Press Solve to find the ${goal} ${CHOICES[problem]}.` };
  }
  const tone = run.result.status === "optimal" ? "good" : "warning";
  const cause = run.unfinished
    ? " The page was left during the search, or it goes on in another tab."
    : "";
  const detail = explain(run.result) + cause;
  return { progress: run.result, badge: [outcomeOf(run.result), tone], detail };
}

/** The value, and whether it is proved. */
export function Verdict(): JSX.Element {
  const { progress, badge, detail } = word();
  const open = progress && progress.value !== progress.bound ? progress : undefined;
  return (
    <div class={badge ? "row verdict" : "row verdict idle"}>
      <div role="status" class="grow" aria-busy={Boolean(activeRun.value)}>
        {badge && (
          <p class="row">
            {progress && <strong class="value">{progress.value}</strong>}{" "}
            <span class={`badge ${badge[1]}`}>{badge[0]}</span>{" "}
          </p>
        )}
        <p class="muted">{detail}</p>
      </div>
      {progress && (
        <Facts
          inline
          facts={[
            ["Bound", open?.bound, "No solution can be better than this"],
            ["Gap", open && gapOf(open), "From value to bound, as a share of the larger"],
            ["Time", formatSeconds(progress.seconds)],
          ]}
        />
      )}
    </div>
  );
}

function keyOf({ problem, weights, loops, include, exclude }: Settings): string {
  const forced = [include?.toSorted(), exclude?.toSorted()];
  return JSON.stringify([problem ?? "independent-set", weights ?? "file", loops, forced]);
}

/** Says so when what is on show does not answer what the form now asks of the file. */
export function Mismatch(): JSX.Element | null {
  const [run, latest] = [shownRun.value, history.value.at(-1)];
  const sameChoices = latest?.readWith === selectedEntry.value?.readWith;
  if (latest && sameChoices && !fitting.value.includes(latest)) {
    return (
      <p class="callout warning">
        This file now reads differently: it was last solved as{" "}
        {counted(latest.result.vertices, "vertex", "vertices")} and{" "}
        {counted(latest.result.edges, "edge")}, to the value {latest.result.value}. That run is kept
        below.
      </p>
    );
  }
  if (!run || keyOf(run.result.settings) === keyOf(settings.value)) return null;
  const asked = describeQuestion(run.result.settings) || "independent set";
  return (
    <p class="callout warning">
      This answers an earlier question ({asked}). Press Solve to answer the one above.
    </p>
  );
}
