import type { Problem, Progress, Result } from "mwis-dd";
import type { JSX } from "preact";
import { Facts } from "../controls/facts.js";
import {
  baseName,
  counted,
  formatCount,
  formatRounded,
  formatSeconds,
} from "../controls/format.js";
import type { ActiveRun } from "./runs.js";

const GOALS: Record<Problem, string> = {
  "independent-set": "the heaviest set of vertices with no edge between them",
  clique: "the heaviest set of vertices that are all joined to each other",
  "vertex-cover": "the lightest set of vertices that touches every edge",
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
  const share = larger > 0 ? Math.abs(Number(bound) - Number(value)) / larger : 0;
  return `${formatRounded(100 * share)}%`;
}

function explain(result: Result): string {
  const size = counted(result.solution.length, "vertex", "vertices");
  const found = `This ${result.problem.replace("-", " ")} has ${size}`;
  if (result.status !== "optimal") {
    return `${found}. The best one weighs between this and ${result.bound}: a gap of ${gapOf(result)}.`;
  }
  const { include, exclude } = result.settings;
  const rival = include || exclude ? "none that respects the forced vertices" : "none";
  return `${found}, and ${rival} is ${result.problem === "vertex-cover" ? "lighter" : "heavier"}.`;
}

interface Wording {
  readonly value?: string;
  readonly badge?: readonly [text: string, tone: string];
  readonly detail: string;
}

interface VerdictProps {
  readonly problem: Problem;
  readonly active?: ActiveRun;
  readonly failure: string;
  readonly result?: Result;
}

function word({ problem, active, failure, result }: VerdictProps): Wording {
  if (active) {
    const detail = `The best so far for ${baseName(active.name) || "the graph"}.`;
    return { value: active.points.at(-1)?.value, badge: ["Searching", "info"], detail };
  }
  if (failure) return { badge: ["No result", "error"], detail: failure };
  if (!result) return { detail: `Press Solve to find ${GOALS[problem]}.` };
  const tone = result.status === "optimal" ? "good" : "warning";
  return { value: result.value, badge: [outcomeOf(result), tone], detail: explain(result) };
}

function Figures({ progress, result }: { readonly progress: Progress; readonly result?: Result }) {
  const { subproblems, nodes, threads = 1 } = result?.stats ?? {};
  const count = (amount?: number) => (amount ? formatCount(amount) : undefined);
  return (
    <Facts
      facts={[
        ["Bound", progress.bound, "No solution can be better than this"],
        ["Gap", gapOf(progress), "How far value and bound are apart, as a share of the larger"],
        ["Time", formatSeconds(progress.seconds)],
        ["Subproblems", count(subproblems), "Parts of the search that got a diagram of their own"],
        ["Nodes", count(nodes), "Nodes of all the diagrams and search trees"],
        ["Threads used", threads > 1 ? String(threads) : undefined],
      ]}
    />
  );
}

/** The value, and whether it is proved. */
export function Verdict(props: VerdictProps): JSX.Element {
  const { value, badge, detail } = word(props);
  const progress = props.active ? props.active.points.at(-1) : props.result;
  return (
    <div class="verdict">
      <div role="status" aria-busy={Boolean(props.active)}>
        {badge && (
          <p class="row">
            {value && <strong class="value">{value}</strong>}{" "}
            <span class={`badge ${badge[1]}`}>{badge[0]}</span>{" "}
          </p>
        )}
        <p class="muted">{detail}</p>
      </div>
      {progress && <Figures progress={progress} result={props.result} />}
    </div>
  );
}
