import { findDisagreements } from "mwis-dd";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { graphsReady } from "../state/graphs.js";
import { compareRequested, resultFiles } from "../state/handoff.js";
import { seriesOf } from "./analysis.js";
import type { Comparison } from "./comparison.js";
import { DensityCharts, EffortCharts, SolveTimeChart } from "./gallery.js";
import { History } from "./history.js";
import { MeansTable } from "./means-table.js";
import { OptimaTable } from "./optima-table.js";
import { Overview } from "./overview.js";
import { openComparison, openResultFiles } from "./saved.js";
import { SetupForm } from "./setup-form.js";
import { compareTicked } from "./start.js";
import "./compare.css";

function Report({ comparison }: { readonly comparison: Comparison }): JSX.Element {
  const { results } = comparison;
  const all = seriesOf(comparison);
  const disagreements = findDisagreements(results);
  return (
    <>
      <section class="card">
        <Overview comparison={comparison} all={all} disagreements={disagreements} />
        {results.length > 0 && <SolveTimeChart all={all} />}
      </section>
      {results.length > 0 && (
        <>
          <MeansTable all={all} />
          <DensityCharts all={all} />
          <EffortCharts all={all} />
          <OptimaTable results={results} disagreements={disagreements} />
        </>
      )}
    </>
  );
}

/** Takes up what the rest of the page has left for this view. */
function useHandoff(): void {
  const requested = compareRequested.value;
  const files = resultFiles.value;
  useEffect(() => {
    if (!requested) return;
    compareRequested.value = false;
    void compareTicked();
  }, [requested]);
  useEffect(() => {
    if (files.length === 0) return;
    // Files that were dropped together are read one by one, and belong together.
    void graphsReady().then(() => {
      openResultFiles(resultFiles.value);
      resultFiles.value = [];
    });
  }, [files]);
}

export default function CompareView(): JSX.Element {
  const comparison = openComparison.value;
  useHandoff();
  return (
    <>
      <SetupForm />
      {comparison ? (
        <>
          <Report comparison={comparison} />
          <History />
        </>
      ) : (
        <p role="status" class="placeholder">
          Charts and tables appear here as the runs finish. To chart results from the command line,
          drop their JSON Lines files on this page.
        </p>
      )}
    </>
  );
}
