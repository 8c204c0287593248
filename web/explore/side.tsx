import type { Diagram } from "mwis-dd";
import type { JSX } from "preact";
import { download } from "../controls/download.js";
import { Facts } from "../controls/facts.js";
import { formatCount } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { MOST_DRAWN_VERTICES, MOST_DRAWN_WIDTH, nodeCount, widest } from "./compile.js";
import { DiagramDrawing, type DiagramProps } from "./diagram.js";
import { toGraphviz } from "./graphviz.js";
import { LayerDetails } from "./layer.js";
import { Legend } from "./legend.js";

function meaningOf({ kind, exact }: Diagram): string {
  if (exact) return "Optimum";
  return kind === "relaxed" ? "Upper bound" : "Lower bound";
}

/** The diagram of a side's subproblem, and the details of one layer. */
export function DiagramPanel({ side, layer, onLayer }: DiagramProps): JSX.Element {
  const { diagram, drawn, settings } = side;
  const depth = Math.min(layer, diagram.layers.length - 1);
  const save = (): void => download(`${settings.strategy}-${diagram.kind}.dot`, toGraphviz(side));
  return (
    <>
      <div class="stack tight">
        {drawn ? (
          <>
            <DiagramDrawing side={side} layer={depth} onLayer={onLayer} />
            <Legend kind={diagram.kind} />
          </>
        ) : (
          <p class="muted small">
            Too large to draw: the limits are {MOST_DRAWN_VERTICES} vertices and a width of{" "}
            {MOST_DRAWN_WIDTH}. The chart below has the width of each layer.
          </p>
        )}
        <div class="row spread">
          <Facts
            inline
            facts={[
              [meaningOf(diagram), diagram.value, "The weight of the diagram's longest path"],
              ["Nodes", formatCount(nodeCount(diagram))],
              ["Widest layer", formatCount(widest(diagram))],
            ]}
          />
          {drawn && <Quiet onClick={save}>Download Graphviz</Quiet>}
        </div>
      </div>
      <LayerDetails side={side} depth={depth} />
    </>
  );
}
