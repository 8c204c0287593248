import { configurationOf, type Disagreement, findGaps, isProved, type Run } from "mwis-dd";
import type { JSX } from "preact";
import { counted } from "../controls/format.js";
import type { Comparison } from "./comparison.js";

const MOST_LISTED = 5;

export function Alarm({ disagreements }: { disagreements: Disagreement[] }): JSX.Element {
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
export function Gaps({ results }: Pick<Comparison, "results">): JSX.Element {
  const { missing, repeated } = findGaps(results);
  const callout = (kind: string, runs: readonly Run[]) => {
    const listed = runs.slice(0, MOST_LISTED).map((run) => `${run.file}, ${run.configuration}`);
    if (runs.length > MOST_LISTED) listed.push("…");
    const text = `${kind}: ${counted(runs.length, "run")} (${listed.join("; ")})`;
    return runs.length > 0 && <p class="callout warning">{text}</p>;
  };
  return (
    <>
      {callout("Missing", missing)}
      {callout("Repeated, and counted once", repeated)}
    </>
  );
}
