import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { lazy } from "../controls/lazy.js";
import { Warnings } from "../controls/warnings.js";
import { GraphCard } from "../graphs/graph-card.js";
import { selectedEntry } from "../state/graphs.js";
import { settings } from "../state/settings.js";
import { SolveControls } from "./controls.js";
import { Solution, Techniques } from "./details.js";
import { History } from "./history.js";
import { activeRun, failure, runs } from "./runs.js";
import { Verdict } from "./verdict.js";
import "./solve.css";

const GraphDrawing = lazy(() => import("../graphs/drawing.js"));
const ConvergenceChart = lazy(() => import("../charts/convergence.js"));

export function SolveView(): JSX.Element {
  const entry = selectedEntry.value;
  const active = activeRun.value;
  const failed = failure.value;
  const { problem = "independent-set", weights: chosenWeights } = settings.value;
  const history = runs.value.filter(
    ({ graphId, readWith }) => graphId === entry?.id && readWith === entry.readWith,
  );
  const [pickedId, setPickedId] = useState<string>();
  const picked = history.find(({ id }) => id === pickedId) ?? history.at(-1);
  const shown = active || failed ? undefined : picked;

  const card = useRef<HTMLElement>(null);
  const solving = Boolean(active);
  useEffect(() => {
    if (!solving) return;
    setPickedId(undefined);
    card.current?.firstElementChild?.scrollIntoView({ block: "nearest" });
  }, [solving]);

  const graph = entry?.graph;
  const result = shown?.result;
  const points = (active ?? shown)?.points ?? [];
  const charted = points.some(({ value, bound }) => value !== bound);
  const weighted = ((result ? result.settings.weights : chosenWeights) ?? "file") === "file";
  // The same element is not drawn again on every report of progress.
  const drawing = useMemo(
    () => graph && <GraphDrawing graph={graph} solution={result?.solution} weighted={weighted} />,
    [graph, result, weighted],
  );
  const solution = graph && result && <Solution graph={graph} result={result} />;
  const warnings = result?.warnings.filter((text) => !graph?.source?.warnings.includes(text));
  return (
    <>
      <GraphCard>
        <SolveControls />
      </GraphCard>
      <section ref={card} class="card" aria-label="Result">
        <Verdict problem={problem} active={active} failure={failed} result={result} />
        <Warnings warnings={warnings} />
        {graph && (
          <div class="columns divided">
            <div class="stack">
              {drawing}
              {charted && solution}
            </div>
            {(result || charted) && (
              <div class="stack">
                {charted ? <ConvergenceChart points={points} /> : solution}
                {result && <Techniques result={result} />}
                {!charted && (
                  <p class="muted small">
                    Value and bound met at once. A longer solve charts them.
                  </p>
                )}
              </div>
            )}
          </div>
        )}
      </section>
      {history.length > 0 && (
        <History history={history} shown={shown} onShow={({ id }) => setPickedId(id)} />
      )}
    </>
  );
}
