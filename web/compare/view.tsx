import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { graphsReady } from "../state/graphs.js";
import { compareRequested, resultFiles } from "../state/handoff.js";
import { analyse } from "./analysis.js";
import type { Comparison } from "./comparison.js";
import { CurveCharts, EffortCharts, SolveTimeChart } from "./gallery.js";
import { History } from "./history.js";
import { MeansTable } from "./means-table.js";
import { OptimaTable } from "./optima-table.js";
import { Overview } from "./overview.js";
import { openComparison, openResultFiles } from "./saved.js";
import { SetupForm } from "./setup-form.js";
import { comparePicked } from "./start.js";
import "./compare.css";

function Report({ comparison }: { readonly comparison: Comparison }): JSX.Element {
  const analysis = useMemo(() => analyse(comparison), [comparison]);
  const { results, sweep } = analysis;
  return (
    <>
      <section class="card">
        <Overview comparison={comparison} analysis={analysis} />
        {results.length > 0 && !sweep && <SolveTimeChart {...analysis} />}
      </section>
      {results.length > 0 && (
        <>
          <CurveCharts {...analysis} />
          <MeansTable analysis={analysis} />
          {!sweep && <EffortCharts {...analysis} />}
          <OptimaTable {...analysis} />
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
    void comparePicked();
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
