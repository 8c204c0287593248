import type { ReadOptions } from "../../types/graph.js";
import type { Builder } from "../builder.js";
import { Network } from "../documents/network.js";
import { excerpt, placed } from "../faults.js";
import { type Fields, findGraph, isObject, type NodeLink, nodeLinkOf } from "./dialects.js";
import { jsonText, plainText } from "./exact.js";

export { isObject };

export function isNodeLink(document: unknown): boolean {
  return findGraph(document) !== undefined;
}

export function readNodeLink(document: unknown, builder: Builder, options: ReadOptions): void {
  const graph = nodeLinkOf(findGraph(document) ?? {});
  const network = new Network(options, { unit: "node" });
  const vertices = addNodes(graph.nodes, network);
  const byPosition = linksByPosition(graph, vertices, builder);
  const closed = graph.nodes.length > 0 && !hasIds(graph.nodes);
  if (graph.adjacency) builder.expectHalves();

  const { ends, edges, weighted } = graph.links;
  const numbers = ends.map((end) => {
    // With no list of nodes, this is an edge list, and the builder orders its vertices.
    if (graph.nodes.length === 0) return builder.named(plainText(end));
    const known = byPosition ? Number(end) : vertices.get(jsonText(end));
    if (known !== undefined) return known;
    if (closed) throw new Error(`no node is ${excerpt(plainText(end))}`);
    return network.end(plainText(end), 0);
  });
  network.handTo(builder);
  for (const block of edges.drain(numbers)) builder.addEdges(block);
  builder.ignoreEdgeWeights(weighted);
}

const idOf = (node: Fields): unknown => node.id ?? node.key;
const hasIds = (nodes: readonly Fields[]): boolean => nodes.some((node) => idOf(node) != null);

/** Nodes without ids go by their names, if no two are alike, and otherwise by their positions. */
function idsOf(nodes: readonly Fields[]): unknown[] {
  const names = nodes.map((node) => node.name ?? node.label);
  const named = names.every((name) => typeof name === "string");
  if (named && !hasIds(nodes) && new Set(names).size === nodes.length) return names;
  return nodes.map((node, position) => idOf(node) ?? position);
}

/** Returns the vertex for each id as JSON. */
function addNodes(nodes: readonly Fields[], network: Network): Map<string, number> {
  const ids = idsOf(nodes);
  const otherTypes = new Set(ids.filter((id) => typeof id !== "string").map(jsonText));
  const vertices = new Map<string, number>();
  for (const [vertex, id] of ids.entries()) {
    // Only where 1 and "1" are both ids does the string keep its quotation marks.
    const label = typeof id === "string" && otherTypes.has(id) ? jsonText(id) : plainText(id);
    try {
      vertices.set(jsonText(id), network.addVertex(label, vertex + 1));
    } catch (fault) {
      throw placed(`node ${vertex + 1}`, fault);
    }
    const node = nodes[vertex] ?? {};
    for (const [name, value] of Object.entries(node)) {
      if (name !== "id" && value !== null) network.attributes.set(vertex, name, plainText(value));
    }
    const place = node.position ?? node.pos;
    const [x, y] = isObject(place) ? [place.x, place.y] : Array.isArray(place) ? place : [];
    if (x != null && y != null) network.attributes.draw(vertex, plainText(x), plainText(y));
  }
  // In its Cytoscape form, NetworkX turns ids into text, but links by the tuples in "value".
  for (const [vertex, { value }] of nodes.entries()) {
    if (Array.isArray(value) && !vertices.has(jsonText(value)))
      vertices.set(jsonText(value), vertex);
  }
  return vertices;
}

function linksByPosition(
  { nodes, links, early }: NodeLink,
  vertices: Map<string, number>,
  builder: Builder,
) {
  const isPosition = (end: unknown): boolean => typeof end === "number" && end in nodes;
  if (!links.ends.every(isPosition)) return false;
  if (!hasIds(nodes) || links.length === 0) return true;

  const isId = (end: unknown): boolean => vertices.has(`${end}`) || vertices.has(`"${end}"`);
  if (!early && links.ends.every(isId)) return false;
  builder.warn("the links were read as positions in the list of nodes, not as ids");
  return true;
}
