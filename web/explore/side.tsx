import type { Diagram } from "mwis-dd";
import type { JSX } from "preact";
import { strategyColour } from "../colours.js";
import { download } from "../controls/download.js";
import { Facts } from "../controls/facts.js";
import { formatCount } from "../controls/format.js";
import { strategies } from "../state/strategies.js";
import { MOST_DRAWN_VERTICES, MOST_DRAWN_WIDTH, type Side, widest } from "./compile.js";
import { DiagramDrawing, type DiagramProps } from "./diagram.js";
import { toGraphviz } from "./graphviz.js";
import { LayerTables, Reason } from "./layer.js";

function meaningOf({ kind, exact }: Diagram): string {
  if (exact) return "Optimum";
  return kind === "relaxed" ? "Upper bound" : "Lower bound";
}

function SideHeading({ side }: { readonly side: Side }) {
  const { strategy, diagram } = side;
  const description = strategies.value.find(({ name }) => name === strategy)?.description;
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

export function SideColumn(props: DiagramProps): JSX.Element {
  const { graph, diagram, drawn } = props.side;
  const layer = diagram.layers[props.layer] ?? diagram.layers.at(-1);
  return (
    <article>
      <SideHeading side={props.side} />
      {drawn && layer ? (
        <>
          <Reason graph={graph} layer={layer} />
          <DiagramDrawing {...props} />
          <LayerTables graph={graph} layer={layer} />
        </>
      ) : (
        <p class="muted small">
          Too large to draw: the limits are {MOST_DRAWN_VERTICES} vertices and a width of{" "}
          {MOST_DRAWN_WIDTH}. The chart below has the width of each layer.
        </p>
      )}
    </article>
  );
}
