import type { DiagramNode } from "mwis-dd";
import type { JSX } from "preact";
import { counted } from "../controls/format.js";
import { Term } from "../controls/term.js";
import { labelOf } from "../graphs/measures.js";
import { type Side, stateText } from "./compile.js";

function notesOn(node: DiagramNode): string {
  const notes = [
    node.mergedFrom > 0 && `merged from ${node.mergedFrom}`,
    node.inCutset && "cutset",
    node.onLongestPath && "longest path",
  ];
  return notes.filter(Boolean).join(", ");
}

/** One layer in words: why its vertex was picked, and its nodes. */
export function LayerDetails({ side, layer }: { side: Side; layer: number }): JSX.Element | null {
  const { graph, diagram } = side;
  const shown = diagram.layers[Math.min(layer, diagram.layers.length - 1)];
  if (!shown) return null;
  const { pick, nodes, width, widthBeforeLimit } = shown;
  const cut = diagram.kind === "relaxed" ? "merged" : "cut";
  return (
    <div class="stack tight small">
      <p class="callout">
        {pick ? (
          <>
            <strong>Vertex {labelOf(graph, pick.vertex)} is decided next.</strong> {pick.reason}
          </>
        ) : (
          "Every vertex is decided."
        )}
        {widthBeforeLimit > width &&
          ` This layer was ${cut} from ${counted(widthBeforeLimit, "node")} to ${width}.`}
      </p>
      {pick && pick.candidates.length > 1 && (
        <p class="candidates">
          <Term means="The vertices it was picked from, each with the score that the ordering gave it">
            Candidates
          </Term>
          {pick.candidates.map(({ vertex, score }) => (
            <span key={vertex} class={vertex === pick.vertex ? "picked" : undefined}>
              {labelOf(graph, vertex)}: {score}
            </span>
          ))}
        </p>
      )}
      <table class="table states">
        <thead>
          <tr>
            <th class="number">Value</th>
            <th>State</th>
            <th>Notes</th>
          </tr>
        </thead>
        <tbody>
          {nodes.map((node, index) => (
            <tr key={index}>
              <td class="number">{node.value}</td>
              <td>{stateText(graph, node.state)}</td>
              <td>{notesOn(node)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
