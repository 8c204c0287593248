import type { Diagram, DiagramKind } from "mwis-dd";
import type { JSX } from "preact";
import { download } from "../controls/download.js";
import { Facts } from "../controls/facts.js";
import { formatCount } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { MOST_DRAWN_VERTICES, MOST_DRAWN_WIDTH, nodeCount, widest } from "./compile.js";
import { DiagramDrawing, type DiagramProps } from "./diagram.js";
import { toGraphviz } from "./graphviz.js";
import { LayerDetails } from "./layer.js";
import { type Key, Legend } from "./legend.js";

const KEYS: readonly Key[] = [
  ["Node", "node", "Shows the weight of the best path to it, and the vertices still available"],
  ["Take", "arc", "Takes the layer's vertex, gains its weight and rules out its neighbours"],
  ["Skip", "arc skip", "Leaves the layer's vertex out"],
  ["Longest path", "arc longest", "The heaviest path from top to bottom"],
];

const OWN_KEYS: Record<DiagramKind, readonly Key[]> = {
  exact: [],
  restricted: [["Dropped", "node dropped", "Did not fit the width, so its paths are lost"]],
  relaxed: [
    ["Merged", "node merged", "The union of several nodes' states, with the best of their values"],
    ["Cutset", "node cutset", "The last layer above any merge. The search goes on from its nodes."],
  ],
};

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
            <Legend class="row" keys={[...KEYS, ...OWN_KEYS[diagram.kind]]} />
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
