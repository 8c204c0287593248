import { computed } from "@preact/signals";
import type { Graph, Problem } from "mwis-dd";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { lazy } from "../controls/lazy.js";
import { Warnings } from "../controls/warnings.js";
import { GraphDrawing, isDrawable } from "../drawing/graph-drawing.js";
import { GraphCard } from "../graphs/graph-card.js";
import { selectedEntry } from "../state/graphs.js";
import { settings } from "../state/settings.js";
import { Changes, Forced, Stepper } from "./changes.js";
import { SolveButtons, SolveSettings } from "./controls.js";
import { ConvergenceChart, SearchDetails } from "./details.js";
import {
  answer,
  baseline,
  history,
  select,
  selectedVertex,
  shownGraph,
  shownRun,
} from "./shown.js";
import { activeRun, failure, solving } from "./solving.js";
import { Mismatch, Verdict } from "./verdict.js";
import "./solve.css";

const VertexTable = lazy(() => import("./vertex-table.js"));
const History = lazy(() => import("./history.js"));

/** Until then the last answer stays in place, so that forcing a vertex does not move the table. */
const SLOW_SECONDS = 1;

const slow = computed(() => (activeRun.value?.points.at(-1)?.seconds ?? 0) > SLOW_SECONDS);

const LEGENDS: Record<Problem, string> = {
  "independent-set": "A line joins two items that conflict.",
  clique: "A line joins two items that go together.",
  "vertex-cover": "Every line needs one of its ends.",
};

function Picture({ graph }: { readonly graph: Graph }) {
  const { members, result } = answer.value ?? {};
  const before = baseline.value?.members;
  const { weights, problem = "independent-set" } = result?.settings ?? settings.value;
  const marks = (vertex: number): string =>
    [members?.[vertex] && "chosen", before && before[vertex] !== members?.[vertex] && "changed"]
      .filter(Boolean)
      .join(" ");
  return (
    <GraphDrawing
      graph={graph}
      weights={weights}
      marks={marks}
      selected={selectedVertex.value}
      onSelect={select}
    >
      {LEGENDS[problem]} {members ? "Filled ones are in" : "Larger ones weigh more"}
      {before?.some((was, vertex) => was !== members?.[vertex]) && ", and ringed ones changed"}.
    </GraphDrawing>
  );
}

const LiveChart = () => <ConvergenceChart points={activeRun.value?.points ?? []} />;

/** Brings up the value when a solve starts, and the answer too when it ends too low to be seen. */
function useScrollToAnswer() {
  const card = useRef<HTMLElement>(null);
  const started = useRef(false);
  useLayoutEffect(() => {
    const verdict = card.current?.firstElementChild;
    if (solving.value) {
      // Forcing starts a solve from within the card, which then has to stay where it is.
      started.current = !card.current?.contains(document.activeElement);
      if (started.current) verdict?.scrollIntoView({ block: "nearest" });
    } else if (
      started.current &&
      verdict &&
      verdict.getBoundingClientRect().top > 0.6 * innerHeight
    ) {
      verdict.scrollIntoView();
    }
  }, [solving.value]);
  return card;
}

export function SolveView(): JSX.Element {
  const graph = shownGraph.value;
  const shown = slow.value || failure.value ? undefined : answer.value;
  const paired = graph && isDrawable(graph) && (shown || slow.value);
  const card = useScrollToAnswer();
  const warnings = shown?.result.warnings.filter((text) => !graph?.source?.warnings.includes(text));
  return (
    <>
      <GraphCard actions={<SolveButtons />}>
        <SolveSettings />
      </GraphCard>
      <section
        ref={card}
        class={solving.value ? "card tight result busy" : "card tight result"}
        aria-label="Result"
      >
        <Verdict />
        {!solving.value && <Mismatch />}
        <Warnings warnings={warnings} />
        <div class="row what-if">
          {shown && <Stepper />}
          {shown && <Changes />}
          <Forced />
        </div>
        <div class={paired ? "stack paired" : "stack"}>
          {graph && <Picture graph={graph} />}
          {slow.value && <LiveChart />}
          {shown && <VertexTable key={selectedEntry.value?.id} answer={shown} />}
        </div>
        {shown && shownRun.value && <SearchDetails run={shownRun.value} />}
      </section>
      {history.value.length > 0 && <History />}
    </>
  );
}
