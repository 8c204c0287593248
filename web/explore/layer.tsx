import type { Candidate, DiagramLayer, DiagramNode, Graph } from "mwis-dd";
import { Term } from "../controls/term.js";
import { GraphDrawing } from "../drawing/graph-drawing.js";
import { labelOf } from "../graphs/measures.js";
import { type Side, stateText, withDropped } from "./compile.js";

function notesOn(node: DiagramNode): string {
  const notes = [
    node.mergedFrom > 0 && `merged from ${node.mergedFrom}`,
    node.inCutset && "cutset",
    node.onLongestPath && "longest path",
  ];
  return notes.filter(Boolean).join(", ");
}

function formatScore(score: number): string {
  if (Number.isNaN(score)) return "no number";
  const notation =
    score === 0 || Math.abs(Math.log10(Math.abs(score)) - 2) < 7 ? "standard" : "scientific";
  const digits = Number.isSafeInteger(score) ? 9 : 4;
  return (score || 0).toLocaleString("en", { notation, maximumSignificantDigits: digits });
}

interface LayerProps {
  readonly graph: Graph;
  readonly layer: DiagramLayer;
}

function Reason({ graph, layer: { pick, width, widthBeforeLimit } }: LayerProps) {
  return (
    <p class="callout reason">
      {pick && <strong>Vertex {labelOf(graph, pick.vertex)} is decided next. </strong>}
      {pick?.reason ?? "Every vertex is decided."}
      {widthBeforeLimit > width &&
        ` The width limit took this layer from ${widthBeforeLimit} nodes to ${width}.`}
    </p>
  );
}

/** Lowest score first. Candidates that are alike in all that the score uses share a row. */
function Scores({ graph, layer: { pick } }: LayerProps) {
  const rows = new Map<string, Candidate & { readonly vertices: number[] }>();
  const ranked = (pick?.candidates ?? []).toSorted(
    (a, b) => Number(Number.isNaN(a.score)) - Number(Number.isNaN(b.score)) || a.score - b.score,
  );
  for (const candidate of ranked) {
    const key = [candidate.score, ...Object.values(candidate.terms ?? {})].join();
    if (!rows.has(key)) rows.set(key, { ...candidate, vertices: [] });
    rows.get(key)?.vertices.push(candidate.vertex);
  }
  if (rows.size === 0) return null;
  return (
    <table class="table" aria-label="Scores">
      <thead>
        <tr>
          <th>Candidates</th>
          {Object.keys(ranked[0]?.terms ?? {}).map((name) => (
            <th key={name} class="number">
              {name}
            </th>
          ))}
          <th class="number">
            <Term means="The lowest wins, and of several the first vertex. For MIN it counts the states that hold the vertex.">
              Score
            </Term>
          </th>
        </tr>
      </thead>
      <tbody>
        {[...rows].map(([key, { vertices, terms = {}, score }]) => (
          <tr key={key}>
            <td>{stateText(graph, vertices)}</td>
            {[...Object.values(terms), score].map((value, column) => (
              <td key={column} class="number">
                {formatScore(value)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Nodes({ graph, layer }: LayerProps) {
  return (
    <table class="table" aria-label="Nodes">
      <thead>
        <tr>
          <th>
            <Term means="The vertices that can still be taken">State</Term>
          </th>
          <th>Notes</th>
          <th class="number">Value</th>
        </tr>
      </thead>
      <tbody>
        {withDropped(layer).map((node, index) => (
          <tr key={index}>
            <td>{stateText(graph, node.state)}</td>
            <td>{index < layer.width ? notesOn(node) : "dropped"}</td>
            <td class="number">{node.value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** For each vertex that is taken or still has a layer to come, its class in the graph's drawing. */
function marksAt({ diagram: { layers }, taken }: Side, depth: number): Map<number, string> {
  const marks = new Map(taken.map((vertex) => [vertex, "chosen"]));
  for (const [own, { pick }] of layers.entries()) {
    if (!pick) continue;
    const arcs = layers[own + 1]?.nodes.find((node) => node.onLongestPath)?.arcs;
    if (own >= depth) marks.set(pick.vertex, own === depth ? "next" : "undecided");
    else if (arcs?.some((arc) => arc.onLongestPath && arc.take)) marks.set(pick.vertex, "chosen");
  }
  return marks;
}

/** One layer: where it is in the graph, why its vertex was picked, and its nodes. */
export function LayerDetails(props: { readonly side: Side; readonly depth: number }) {
  const { graph, diagram, settings } = props.side;
  const layer = diagram.layers[props.depth];
  const marks = marksAt(props.side, props.depth);
  if (!layer) return null;
  return (
    <div class="stack tight layer">
      <Reason graph={graph} layer={layer} />
      <GraphDrawing
        graph={graph}
        weights={settings.weights}
        marks={(vertex) => marks.get(vertex) ?? "decided"}
      >
        The ringed vertex is next, and faded ones are decided.{" "}
        {layer.nodes.length > 0 && "Filled ones are taken on the longest path. "}
      </GraphDrawing>
      {layer.nodes.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: tables that scroll need the keyboard
        <div class="stack tight scroll" tabIndex={0}>
          <Scores graph={graph} layer={layer} />
          <Nodes graph={graph} layer={layer} />
        </div>
      )}
    </div>
  );
}
