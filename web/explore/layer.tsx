import { type Candidate, type DiagramLayer, type DiagramNode, type Graph, groupBy } from "mwis-dd";
import { type Column, NUMBER, Table, WRAPS } from "../controls/table.js";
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

type Alike = readonly [Candidate, ...Candidate[]];

const SCORE =
  "The lowest wins, and of several the first vertex. For MIN it counts the states that hold the vertex.";

/** Lowest score first. Candidates that are alike in all that the score uses share a row. */
function Scores({ graph, layer: { pick } }: LayerProps) {
  const ranked = (pick?.candidates ?? []).toSorted(
    (a, b) => Number(Number.isNaN(a.score)) - Number(Number.isNaN(b.score)) || a.score - b.score,
  );
  const alike = groupBy(ranked, ({ score, terms }) => JSON.stringify([`${score}`, terms]));
  const terms = Object.keys(ranked[0]?.terms ?? {}).map(
    (name): Column<Alike> => [name, ([{ terms }]) => formatScore(terms?.[name] ?? NaN), NUMBER],
  );
  const vertices = (row: Alike) => row.map(({ vertex }) => vertex);
  if (alike.size === 0) return null;
  return (
    <Table
      label="Scores"
      rows={[...alike.values()]}
      columns={[
        ["Candidates", (row) => stateText(graph, vertices(row)), WRAPS],
        ...terms,
        [<Term means={SCORE}>Score</Term>, ([{ score }]) => formatScore(score), NUMBER],
      ]}
    />
  );
}

function Nodes({ graph, layer }: LayerProps) {
  const state = <Term means="The vertices that can still be taken">State</Term>;
  return (
    <Table
      label="Nodes"
      rows={withDropped(layer)}
      columns={[
        [state, (node) => stateText(graph, node.state), WRAPS],
        ["Notes", (node, index) => (index < layer.width ? notesOn(node) : "dropped"), WRAPS],
        ["Value", (node) => node.value, NUMBER],
      ]}
    />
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
      {layer.nodes.length > 0 && <Scores graph={graph} layer={layer} />}
      {layer.nodes.length > 0 && <Nodes graph={graph} layer={layer} />}
    </div>
  );
}
