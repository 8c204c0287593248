import type { Diagram } from "mwis-dd";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { strategyColour } from "../colours.js";
import { useAwaited } from "../controls/awaited.js";
import { download } from "../controls/download.js";
import { Facts } from "../controls/facts.js";
import { formatCount } from "../controls/format.js";
import { openExample } from "../graphs/add-forms.js";
import { SMALL_EXAMPLE } from "../graphs/examples.js";
import { GraphCard } from "../graphs/graph-card.js";
import GraphDrawing from "../graphs/drawing.js";
import { selectedEntry } from "../state/graphs.js";
import { settings } from "../state/settings.js";
import { useStore } from "../state/store.js";
import { strategies } from "../state/strategies.js";
import { ClusterChart, WidthChart } from "./charts.js";
import { choices } from "./choices.js";
import {
  compileSides,
  MOST_DRAWN_VERTICES,
  MOST_DRAWN_WIDTH,
  type Side,
  widest,
} from "./compile.js";
import { ExploreControls } from "./controls.js";
import { DiagramDrawing } from "./diagram.js";
import { toGraphviz } from "./graphviz.js";
import { LayerDetails } from "./layer.js";
import { Legend } from "./legend.js";
import "./explore.css";

/** Larger graphs can be drawn too, but are harder to learn from. */
const EASY_VERTICES = 20;

function meaningOf({ kind, exact }: Diagram): string {
  if (exact) return "Optimum";
  return kind === "relaxed" ? "Upper bound" : "Lower bound";
}

function SideHeading({ side }: { readonly side: Side }) {
  const { strategy, diagram } = side;
  const description = useStore(strategies).find(({ name }) => name === strategy)?.description;
  const nodes = diagram.layers.reduce((sum, { width }) => sum + width, 0);
  const save = (): void => download(`${strategy}-${diagram.kind}.dot`, toGraphviz(side));
  return (
    <div class="stack tight">
      <div class="row spread">
        <h2>
          <span class="swatch" style={{ background: strategyColour(strategy) }} /> {strategy}
        </h2>
        {side.drawn && (
          <button type="button" class="quiet" onClick={save}>
            Download Graphviz
          </button>
        )}
      </div>
      <p class="muted small">{description}</p>
      <Facts
        facts={[
          [meaningOf(diagram), diagram.value, "The weight of the diagram's longest path"],
          ["Nodes", formatCount(nodes)],
          ["Widest layer", formatCount(widest(diagram))],
        ]}
      />
    </div>
  );
}

function Diagrams({ sides }: { readonly sides: readonly Side[] }) {
  const [wanted, setLayer] = useState(0);
  const last = Math.max(...sides.map(({ diagram }) => diagram.layers.length)) - 1;
  const layer = Math.min(wanted, last);
  return (
    <section class="card" aria-label="Diagrams">
      {sides.some(({ drawn }) => drawn) && (
        <div class="row spread stepper">
          <label class="row small">
            <span>
              Layer {layer} of {last}
            </span>
            <input
              type="range"
              max={last}
              value={layer}
              onInput={(event) => setLayer(event.currentTarget.valueAsNumber)}
            />
          </label>
          <Legend />
        </div>
      )}
      <div class="columns sides">
        {sides.map((side, position) => (
          <article key={position} aria-label={`${position + 1}: ${side.strategy}`}>
            <SideHeading side={side} />
            {side.drawn ? (
              <>
                <DiagramDrawing side={side} layer={layer} onLayer={setLayer} />
                <LayerDetails side={side} layer={layer} />
              </>
            ) : (
              <p class="muted small">
                Too large to draw: the most is {MOST_DRAWN_VERTICES} vertices and a width of{" "}
                {MOST_DRAWN_WIDTH}.
              </p>
            )}
          </article>
        ))}
      </div>
    </section>
  );
}

export default function ExploreView(): JSX.Element {
  const graph = useStore(selectedEntry)?.graph;
  const shared = useStore(settings);
  const chosen = useStore(choices);
  const { value: sides, error } = useAwaited(
    async () => graph && compileSides(graph, shared, chosen),
    [graph, shared, chosen],
  );
  return (
    <>
      <GraphCard>
        <div class="columns divided setup">
          <ExploreControls />
          {graph && graph.vertices <= MOST_DRAWN_VERTICES && <GraphDrawing graph={graph} weighted={(shared.weights ?? "file") === "file"} />}
        </div>
        {(shared.problem ?? "independent-set") !== "independent-set" && (
          <p class="callout warning">
            These diagrams are of the graph's independent sets, whichever problem you solve.
          </p>
        )}
        {(!graph || graph.vertices > EASY_VERTICES) && (
          <div class="callout offer">
            <p>New to decision diagrams? They are easiest to follow on a graph of ten vertices.</p>
            <button type="button" onClick={() => openExample(SMALL_EXAMPLE)}>
              Open a small example
            </button>
          </div>
        )}
      </GraphCard>
      {error && (
        <p class="callout error" role="alert">
          {error}
        </p>
      )}
      {sides && (
        <>
          <Diagrams sides={sides} />
          <section class="card" aria-label="Widths and clusters">
            <div class="columns">
              <WidthChart sides={sides} />
              {sides.map(
                (side, position) =>
                  side.diagram.clusters.length > 0 && <ClusterChart key={position} side={side} />,
              )}
            </div>
          </section>
        </>
      )}
    </>
  );
}
