import { configurationOf, type Disagreement, findGaps, toCsv, toJsonLines } from "mwis-dd";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { isProved, type Series } from "../charts/series.js";
import { download } from "../controls/download.js";
import { counted, formatCount } from "../controls/format.js";
import { nameOf } from "../controls/wording.js";
import { useStore } from "../state/store.js";
import { tally, verdict } from "./analysis.js";
import { type Comparison, runsPlanned } from "./comparison.js";
import { resume, running } from "./runner.js";

const MOST_LISTED = 5;

function Alarm({ disagreements }: Pick<OverviewProps, "disagreements">): JSX.Element {
  return (
    <div role="alert" class="callout error">
      <strong>
        Configurations disagree on the optimum of {counted(disagreements.length, "graph")}.
      </strong>{" "}
      They cannot all be right: either there is a fault, or the runs were on different graphs of one
      name.
      <ul>
        {disagreements.slice(0, MOST_LISTED).map(({ file, results }) => {
          const claims = results.map((run) => {
            const claim = isProved(run) ? run.value : `${run.value} with bound ${run.bound}`;
            return `${configurationOf(run)} gives ${claim}`;
          });
          return <li key={file}>{`${file}: ${claims.join("; ")}`}</li>;
        })}
      </ul>
    </div>
  );
}

/** For results from files, where a shard may be absent or given twice. */
function Gaps({ results }: Pick<Comparison, "results">): JSX.Element {
  const { missing, repeated } = findGaps(results);
  const kinds = [
    ["Missing", missing],
    ["Repeated, so only the first is counted", repeated],
  ] as const;
  return (
    <>
      {kinds.map(([kind, runs]) => {
        const listed = runs.slice(0, MOST_LISTED).map((run) => `${run.file}, ${run.configuration}`);
        if (runs.length > MOST_LISTED) listed.push("…");
        const text = `${kind}: ${counted(runs.length, "run")} (${listed.join("; ")})`;
        return (
          runs.length > 0 && (
            <p key={kind} class="callout warning">
              {text}
            </p>
          )
        );
      })}
    </>
  );
}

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
  const run = useStore(running);
  const active = run?.id === id;
  const planned = runsPlanned(comparison);
  const unfinished = results.length < planned;
  const count = `${formatCount(results.length)} of ${counted(planned, "run")}`;
  const heading = useRef<HTMLHeadingElement>(null);
  // Starting disables the button that had the focus; this also brings the results into view.
  useEffect(() => {
    if (active && results.length === 0) heading.current?.focus();
  }, [active, id]);

  let status = "Running…";
  if (!active && unfinished) status = `Stopped after ${count}.`;
  else if (!active && disagreements.length > 0) status = "Finished, with results that disagree.";
  else if (!active) status = `Finished: ${tally(results)}. ${verdict(all)}`;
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
