import { type Disagreement, toCsv, toJsonLines } from "mwis-dd";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Series } from "../charts/series.js";
import { download } from "../controls/download.js";
import { counted, formatCount } from "../controls/format.js";
import { nameOf } from "../controls/wording.js";
import { tally, verdict } from "./analysis.js";
import { type Comparison, runsPlanned } from "./comparison.js";
import { resume, running } from "./runner.js";
import { openId } from "./saved.js";
import { Alarm, Gaps } from "./warnings.js";

let lastOpened = "";

function conditionsOf({ plan, results }: Comparison, all: readonly Series[]): string {
  const graphs = plan?.graphs.length ?? new Set(results.map((run) => run.file)).size;
  const { problem = "independent-set", weights = "file", timeLimit } = all[0]?.settings ?? {};
  return [
    `${counted(graphs, "graph")} × ${counted(all.length, "configuration")}`,
    nameOf(problem),
    `Weights: ${nameOf(weights).toLowerCase()}`,
    ...(timeLimit === undefined ? [] : [`Limit: ${timeLimit} s`]),
  ].join(" · ");
}

interface OverviewProps {
  readonly comparison: Comparison;
  readonly all: readonly Series[];
  readonly disagreements: readonly Disagreement[];
}

export function Overview({ comparison, all, disagreements }: OverviewProps): JSX.Element {
  const { id, title, results, plan } = comparison;
  const run = running.value;
  const active = run?.id === id;
  const planned = runsPlanned(comparison);
  const unfinished = results.length < planned;
  const count = `${formatCount(results.length)} of ${counted(planned, "run")}`;
  const heading = useRef<HTMLHeadingElement>(null);
  // A comparison that was just started or opened takes the focus, which brings it into view.
  useEffect(() => {
    if (lastOpened !== openId.value) heading.current?.focus();
    lastOpened = openId.value;
  }, [id]);

  let status = `Finished: ${tally(results)}. ${verdict(all)}`;
  if (!plan) status = `Imported: ${tally(results)}. ${verdict(all)}`;
  if (disagreements.length > 0) status = "Some results disagree.";
  if (unfinished) status = `Stopped after ${count}.`;
  if (active) status = "Running…";
  const files = [
    ["CSV", () => download("comparison.csv", `\ufeff${toCsv(results)}`, "text/csv")],
    ["JSON Lines", () => download("comparison.jsonl", toJsonLines(results), "application/jsonl")],
  ] as const;
  return (
    <div class="stack tight">
      <div class="overview-heading">
        <div>
          <h2 ref={heading} tabIndex={-1} class="clipped">
            {title}
          </h2>
          <p class="muted small">{conditionsOf(comparison, all)}</p>
        </div>
        <div class="row">
          {files.map(([format, save]) => (
            <button
              key={format}
              type="button"
              class="quiet"
              disabled={results.length === 0}
              onClick={save}
            >
              Download {format}
            </button>
          ))}
          {(active || unfinished) && (
            <button
              type="button"
              disabled={run && !active}
              onClick={() => (active ? run.stop() : resume(comparison))}
            >
              {active ? "Stop" : "Resume"}
            </button>
          )}
        </div>
      </div>
      <div class="row spread">
        <p role="status" class="outcome">
          {status}
        </p>
        {active && <p class="muted small">{count}</p>}
      </div>
      {(active || unfinished) && (
        <progress aria-label="Runs finished" max={planned} value={results.length} />
      )}
      {disagreements.length > 0 && <Alarm disagreements={disagreements} />}
      {!plan && <Gaps results={results} />}
    </div>
  );
}
