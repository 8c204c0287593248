import type { DiagramLayer, DiagramNode, Graph } from "mwis-dd";
import type { JSX } from "preact";
import { Term } from "../controls/term.js";
import { labelOf } from "../graphs/measures.js";
import { stateText } from "./compile.js";

function notesOn(node: DiagramNode): string {
  const notes = [
    node.mergedFrom > 0 && `merged from ${node.mergedFrom}`,
    node.inCutset && "cutset",
    node.onLongestPath && "longest path",
  ];
  return notes.filter(Boolean).join(", ");
}

interface LayerProps {
  readonly graph: Graph;
  readonly layer: DiagramLayer;
}

/** Why a layer's vertex was picked. */
export function Reason({ graph, layer }: LayerProps): JSX.Element {
  const { pick, width, widthBeforeLimit } = layer;
  return (
    <p class="callout reason">
      {pick && <strong>Vertex {labelOf(graph, pick.vertex)} is decided next. </strong>}
      {pick?.reason ?? "Every vertex is decided."}
      {widthBeforeLimit > width &&
        ` The width limit took this layer from ${widthBeforeLimit} nodes to ${width}.`}
    </p>
  );
}

/** A layer's nodes, and the candidates for its vertex. */
export function LayerTables({ graph, layer: { nodes, pick } }: LayerProps): JSX.Element {
  const candidates = pick?.candidates ?? [];
  const scores = [...new Set(candidates.map(({ score }) => score))].sort((a, b) => a - b);
  const scoring = (wanted: number): number[] =>
    candidates.filter(({ score }) => score === wanted).map(({ vertex }) => vertex);
  return (
    <div class="stack tight layer">
      <table class="table">
        <thead>
          <tr>
            <th class="number">Value</th>
            <th>
              <Term means="The vertices that can still be taken">State</Term>
            </th>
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
      {candidates.length > 1 && (
        <table class="table">
          <thead>
            <tr>
              <th class="number">
                <Term means="What the heuristic counts; for MIN, the states that hold the vertex">
                  Score
                </Term>
              </th>
              <th>Candidates for the next vertex</th>
            </tr>
          </thead>
          <tbody>
            {scores.map((score) => (
              <tr key={score}>
                <td class="number">{score}</td>
                <td>{stateText(graph, scoring(score))}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}
