// Each function gives the lines of one format.
import { excerpt } from "../read/faults.js";
import type { Listing } from "./listing.js";

export function* metisLines(graph: Listing): Generator<string> {
  const { vertices, edgeCount, loops, weights } = graph;
  yield `${vertices} ${edgeCount + loops.length}${weights ? " 10" : ""}`;
  for (const [vertex, neighbours] of graph.neighbours().entries()) {
    const ids = neighbours.map((neighbour) => neighbour + 1);
    yield (weights ? [weights[vertex], ...ids] : ids).join(" ");
  }
}

export function* graphmlLines(graph: Listing): Generator<string> {
  const ids = graph.labels.map(xmlText);
  const whole = graph.weights?.every((weight) => /^-?\d{1,18}$/.test(weight));
  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  for (const [name] of graph.attributes(0)) {
    const type = name === "weight" && whole ? "long" : "double";
    yield `  <key id="${name}" for="node" attr.name="${name}" attr.type="${type}"/>`;
  }
  yield '  <graph edgedefault="undirected">';
  for (const [vertex, id] of ids.entries()) {
    const data = graph.attributes(vertex).map(([key, text]) => `<data key="${key}">${text}</data>`);
    yield `    <node id="${id}">${data.join("")}</node>`;
  }
  for (const [from, to] of graph.edgesAndLoops()) {
    yield `    <edge source="${ids[from]}" target="${ids[to]}"/>`;
  }
  yield "  </graph>\n</graphml>";
}

function xmlText(label: string): string {
  if (/[^\t\n\r -\ufffd]/.test(label)) {
    throw new Error(`The label ${excerpt(label)} holds a control character, which XML cannot`);
  }
  return label.replace(/[&<>"\t\n\r\ufeff]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** As NetworkX and D3 read it. Weights are spelled out, since a double may not hold them. */
export function* jsonLines(graph: Listing): Generator<string> {
  const ids = graph.labels.map((label) => JSON.stringify(label));
  yield '{"directed": false, "multigraph": false, "graph": {}, "nodes": [';
  for (const [vertex, id] of ids.entries()) {
    const fields = graph.attributes(vertex).map(([name, text]) => `, "${name}": ${text}`);
    yield `  {"id": ${id}${fields.join("")}}${vertex + 1 < ids.length ? "," : ""}`;
  }
  yield '], "links": [';
  let left = graph.edgeCount + graph.loops.length;
  for (const [from, to] of graph.edgesAndLoops()) {
    yield `  {"source": ${ids[from]}, "target": ${ids[to]}}${--left > 0 ? "," : ""}`;
  }
  yield "]}";
}

/** Where edges alone would lose a weight or a vertex, each vertex first has a row of its own. */
export function* csvLines(graph: Listing): Generator<string> {
  const cells = graph.labels.map(csvCell);
  if (new Set(cells.map((cell) => cell.trim()).filter(Boolean)).size < cells.length) {
    throw new Error("Some labels are blank, or would look alike in a table; choose another format");
  }
  const named = new Uint8Array(graph.vertices);
  for (const ends of graph.edgesAndLoops()) for (const end of ends) named[end] = 1;
  const listed = graph.weights !== undefined || named.includes(0);

  yield listed ? "source,target,vertex_weight" : "source,target";
  if (listed)
    for (const [at, cell] of cells.entries()) yield `${cell},,${graph.weights?.[at] ?? 1}`;
  for (const [from, to] of graph.edgesAndLoops()) {
    yield `${cells[from]},${cells[to]}${listed ? "," : ""}`;
  }
}

/** An apostrophe keeps a spreadsheet from running a label as a formula; a number needs none. */
function csvCell(label: string): string {
  const text = /^(?![+-]\d+(\.\d+)?$)\s*[=+\-@]/.test(label) ? `'${label}` : label;
  return /[,;|\t"\r\n#%]|^NA$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
