import type { Graph } from "../../types/graph.js";
import { Attributes } from "../attributes.js";
import type { Builder } from "../builder.js";
import { excerpt, placed } from "../faults.js";
import { addGraph } from "../instance.js";
import { jsonText, parseExactly, plainText } from "./exact.js";
import { type Fields, isObject, type NodeLink, nodeLinkOf } from "./node-link.js";

/** Node-link JSON, or this package's own `Graph`. */
export function readJson(text: string, builder: Builder): void {
  const document = parseExactly(text);
  if (isObject(document) && typeof document.vertices === "number") {
    const { weights } = document;
    const exact = Array.isArray(weights) ? weights.map(plainText) : weights;
    addGraph(builder, { ...document, weights: exact } as Graph, true);
    return;
  }
  const graph = nodeLinkOf(document);
  addLinks(graph, addNodes(graph.nodes, builder), builder);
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
function addNodes(nodes: readonly Fields[], builder: Builder): Map<string, number> {
  const ids = idsOf(nodes);
  const otherTypes = new Set(ids.filter((id) => typeof id !== "string").map(jsonText));
  const explain = (vertex: number, fault: unknown): Error => placed(`node ${vertex + 1}`, fault);
  const vertices = new Map<string, number>();
  const attributes = new Attributes();
  for (const [vertex, id] of ids.entries()) {
    // Only where 1 and "1" are both ids does the string keep its quotation marks.
    const label = typeof id === "string" && otherTypes.has(id) ? jsonText(id) : plainText(id);
    try {
      vertices.set(jsonText(id), builder.listed(label));
    } catch (fault) {
      throw explain(vertex, fault);
    }
    for (const [name, value] of Object.entries(nodes[vertex] ?? {})) {
      if (name !== "id" && value !== null) attributes.add(vertex, name, plainText(value));
    }
  }
  attributes.weigh(builder, explain);
  return vertices;
}

function linksByPosition({ nodes, links, early }: NodeLink, builder: Builder): boolean {
  const isPosition = (end: unknown): boolean => typeof end === "number" && end in nodes;
  if (!links.every(([source, target]) => isPosition(source) && isPosition(target))) return false;
  if (!hasIds(nodes) || links.length === 0) return true;

  const isId = (end: unknown): boolean => builder.has(plainText(end));
  if (!early && links.every(([source, target]) => isId(source) && isId(target))) return false;
  builder.warn("the links were read as positions in the list of nodes, not as ids");
  return true;
}

function addLinks(graph: NodeLink, vertices: Map<string, number>, builder: Builder): void {
  const byPosition = linksByPosition(graph, builder);
  const listed = graph.nodes.length;
  const closed = listed > 0 && !hasIds(graph.nodes);
  function vertexOf(end: unknown): number {
    const known = byPosition ? Number(end) : vertices.get(jsonText(end));
    if (known !== undefined) return known;
    if (closed) throw new Error(`no node is ${excerpt(plainText(end))}`);
    return builder.named(plainText(end));
  }

  if (graph.adjacency) builder.expectHalves();
  for (const [source, target, weight] of graph.links) {
    builder.addEdge(vertexOf(source), vertexOf(target));
    if (weight !== undefined) builder.ignoreEdgeWeight();
  }
  const unlisted = listed > 0 ? builder.size() - listed : 0;
  builder.warnOf(unlisted, "vertex occurs", "vertices occur", "only in edges");
}
