import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Outcome, useAwaited } from "../controls/awaited.js";
import { openExample } from "../graphs/actions.js";
import GraphDrawing from "../graphs/drawing.js";
import { SMALL_EXAMPLE } from "../graphs/examples.js";
import { GraphCard } from "../graphs/graph-card.js";
import { Offer } from "../graphs/suggestions.js";
import { selectedEntry } from "../state/graphs.js";
import { settings } from "../state/settings.js";
import { ClusterChart, WidthChart } from "./charts.js";
import { choices } from "./choices.js";
import { compileSides, MOST_DRAWN_VERTICES, type Side } from "./compile.js";
import { StrategyControls, Toolbar } from "./controls.js";
import { Legend } from "./legend.js";
import { SideColumn } from "./side.js";
import "./explore.css";

/** Larger graphs can be drawn too, but are harder to learn from. */
const EASY_VERTICES = 20;

function Diagrams({ value: sides = [], error }: Outcome<readonly Side[] | undefined>) {
  const [wanted, setLayer] = useState(0);
  const layers = Math.max(
    0,
    ...sides.map(({ diagram, drawn }) => (drawn ? diagram.layers.length : 0)),
  );
  const layer = Math.min(wanted, layers - 1);
  return (
    <section class="card" aria-label="Diagrams">
      <Toolbar layers={layers} layer={layer} onLayer={setLayer} />
      {error && (
        <p class="callout error" role="alert">
          {error}
        </p>
      )}
      {layers > 0 && <Legend />}
      <div class="columns sides">
        {sides.map((side, position) => (
          <SideColumn key={position} side={side} layer={layer} onLayer={setLayer} />
        ))}
      </div>
    </section>
  );
}

export default function ExploreView(): JSX.Element {
  const graph = selectedEntry.value?.graph;
  const shared = settings.value;
  const chosen = choices.value;
  const { value: sides, error } = useAwaited(
    async () => graph && compileSides(graph, shared, chosen),
    [graph, shared, chosen],
  );
  return (
    <>
      <GraphCard>
        <div class="columns divided setup">
          <StrategyControls />
          {graph && graph.vertices <= MOST_DRAWN_VERTICES && (
            <GraphDrawing graph={graph} weights={shared.weights} />
          )}
        </div>
        {(shared.problem ?? "independent-set") !== "independent-set" && (
          <p class="callout warning">
            These diagrams are of the graph's independent sets, whichever problem you solve.
          </p>
        )}
        {(!graph || graph.vertices > EASY_VERTICES) && (
          <Offer action="Open a small example" onClick={() => openExample(SMALL_EXAMPLE.file)}>
            New to decision diagrams? They are easiest to follow on a graph of ten vertices.
          </Offer>
        )}
      </GraphCard>
      {graph && <Diagrams value={sides} error={error} />}
      {sides && (
        <section class="card" aria-label="Widths and clusters">
          <div class="columns">
            <WidthChart sides={sides} />
            {sides.map(
              (side, position) =>
                side.diagram.clusters.length > 0 && <ClusterChart key={position} side={side} />,
            )}
          </div>
        </section>
      )}
    </>
  );
}
