import {
  describeConclusion,
  describeTimeLeft,
  isProved,
  type Result,
  sideOf,
  toCsv,
  toJsonLines,
  withDistinctNames,
} from "mwis-dd";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { download } from "../controls/download.js";
import { Facts } from "../controls/facts.js";
import { baseName, counted, formatCount } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import type { Analysis } from "./analysis.js";
import { type Comparison, conditionsOf, runsDone, runsPlanned } from "./comparison.js";
import { paperColumn } from "./paper.js";
import { currentRun, resume, running } from "./runner.js";
import { openId } from "./saved.js";
import { tableOf } from "./table.js";
import { Alarm, Gaps } from "./warnings.js";

let lastOpened = "";

/** How many runs ended in a proof, and the optimum if there is only one graph. */
function tally(results: readonly Result[]): string {
  const proved = results.filter(isProved);
  const stopped = results.length - proved.length;
  const optimum = results.every((run) => run.file === results[0]?.file) && proved[0]?.value;
  const parts = [
    proved.length > 0 &&
      `${counted(proved.length, "run")} proved optimal${optimum ? `, with value ${optimum}` : ""}`,
    stopped > 0 && `${formatCount(stopped)} stopped by a limit`,
  ];
  return parts.filter(Boolean).join("; ");
}

/** On its own, so that the report is not drawn again for each timing. */
function Progress({ done }: { readonly done: string }): JSX.Element {
  const run = currentRun.value;
  const now = run ? `now ${run.configuration} on ${baseName(run.file)}` : "warming up";
  const parts = [done, run && describeTimeLeft(run), now];
  return <p class="muted small clipped">{parts.filter(Boolean).join(" · ")}</p>;
}

/** Where the paper's main finding holds, among folders other than its own densities. */
function PaperResult({ analysis }: { readonly analysis: Analysis }): JSX.Element | null {
  const { heading, rows, columns } = tableOf(analysis, "time", false);
  const places = columns.map(({ settings }) => paperColumn(settings));
  if (heading !== "Group" || rows.length < 2 || places[0] !== 0 || !places.includes(2)) return null;
  const on = (side: number) =>
    rows
      .slice(0, -1)
      .filter(({ cells }) => sideOf(cells[places.indexOf(2)]?.ratio) === side)
      .map(({ label }) => label)
      .join("\n") || "None";
  return (
    <section class="callout paper-result" aria-label="The paper's result">
      <p>The paper finds cbc-adaptive faster than min, except on sparse graphs. Here, by group:</p>
      <Facts
        facts={[
          ["It holds", on(-1)],
          ["It is reversed", on(1)],
          ["The data cannot tell", on(0)],
        ]}
      />
    </section>
  );
}

interface OverviewProps {
  readonly comparison: Comparison;
  readonly analysis: Analysis;
}

export function Overview({ comparison, analysis }: OverviewProps): JSX.Element {
  const { id, title, results, plan } = comparison;
  const { whole, disagreements } = analysis;
  const run = running.value;
  const active = run?.id === id;
  const planned = runsPlanned(comparison);
  const unfinished = results.length < planned;
  const heading = useRef<HTMLHeadingElement>(null);
  // A comparison that was just started or opened takes the focus, which brings it into view.
  useEffect(() => {
    if (lastOpened !== openId.value) heading.current?.focus();
    lastOpened = openId.value;
  }, [id]);

  let status = `${plan ? "Finished" : "Imported"}: ${tally(analysis.results)}.`;
  if (unfinished) status = `Stopped after ${runsDone(comparison)}.`;
  if (whole) status += ` ${describeConclusion(whole)}`;
  if (disagreements.length > 0) status = "Some results disagree.";
  if (active) status = "Running…";
  const files = [
    ["CSV", () => download("comparison.csv", `\ufeff${toCsv(results)}`, "text/csv")],
    ["JSON Lines", () => download("comparison.jsonl", toJsonLines(results), "application/jsonl")],
  ] as const;
  return (
    <div class="stack tight">
      <div class="row overview-heading">
        <div class="grow">
          <h2 ref={heading} tabIndex={-1} class="clipped">
            {title}
          </h2>
          <p class="muted small">{conditionsOf(comparison)}</p>
        </div>
        <div class="row">
          {files.map(([format, save]) => (
            <Quiet key={format} disabled={results.length === 0} onClick={save}>
              Download {format}
            </Quiet>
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
      <p role="status">{status}</p>
      {active && <Progress done={runsDone(comparison)} />}
      {(active || unfinished) && (
        <progress aria-label="Runs finished" max={planned} value={results.length} />
      )}
      {disagreements.length > 0 && <Alarm disagreements={disagreements} />}
      {!plan && <Gaps results={withDistinctNames(results)} />}
      {!active && <PaperResult analysis={analysis} />}
    </div>
  );
}
