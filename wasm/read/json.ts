import type { Graph } from "../types/graph.js";
import { Attributes } from "./attributes.js";
import type { Builder } from "./builder.js";
import { jsonText, parseExactly, plainText } from "./exact-json.js";
import { excerpt, NotAGraph, placed } from "./faults.js";
import { addGraph } from "./instance.js";

type Fields = Readonly<Record<string, unknown>>;
type Ends = readonly [source: unknown, target: unknown];

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function readJson(text: string, builder: Builder): void {
  const document = parseExactly(text);
  if (isObject(document) && typeof document.vertices === "number") {
    const { weights } = document;
    const exact = Array.isArray(weights) ? weights.map(plainText) : weights;
    addGraph(builder, { ...document, weights: exact } as Graph, true);
    return;
  }

  const graph = findGraph(document);
  const nodes = nodesOf(graph);
  const links = linksOf(graph, nodes, builder);
  // Ids are compared as JSON. Only where two would be spelled alike does the string keep its marks.
  const ids = nodes.map((node, position) => node.id ?? node.key ?? position);
  const others = new Set(ids.filter((id) => typeof id !== "string").map(jsonText));
  const hasIds = nodes.some((node) => (node.id ?? node.key) !== undefined);
  const names = hasIds ? undefined : namesOf(nodes);

  const vertices = new Map<string, number>();
  const attributes = new Attributes();
  const explain = (position: number, fault: unknown): Error =>
    placed(`node ${position + 1}`, fault);
  for (const [position, node] of nodes.entries()) {
    const id = names?.[position] ?? ids[position];
    const label = !names && typeof id === "string" && others.has(id) ? jsonText(id) : plainText(id);
    try {
      vertices.set(jsonText(id), builder.listed(label));
    } catch (fault) {
      throw explain(position, fault);
    }
    for (const [name, value] of Object.entries(node)) {
      if (name !== "id" && value !== null) attributes.add(position, name, plainText(value));
    }
  }
  attributes.weigh(builder, explain);

  const isPosition = (end: unknown): boolean =>
    typeof end === "number" && Number.isInteger(end) && end >= 0 && end < nodes.length;
  // NetworkX 1 links by position even where there are ids; its early files have a list as "graph".
  const byPosition =
    links.every((ends) => ends.every(isPosition)) &&
    (!hasIds ||
      Array.isArray(graph.graph) ||
      links.some((ends) => ends.some((end) => !builder.has(plainText(end)))));
  if (byPosition && hasIds && links.length > 0) {
    builder.warn("the links were read as positions in the list of nodes, not as ids");
  }

  let undeclared = 0;
  function vertexOf(end: unknown): number {
    const known = byPosition ? Number(end) : vertices.get(jsonText(end));
    if (known !== undefined) return known;
    if (!hasIds && nodes.length > 0) throw new Error(`no node is ${excerpt(plainText(end))}`);
    if (!builder.has(plainText(end))) undeclared++;
    return builder.named(plainText(end));
  }
  for (const [source, target] of links) builder.addEdge(vertexOf(source), vertexOf(target));
  if (nodes.length > 0)
    builder.warnOf(undeclared, "vertex occurs", "vertices occur", "only in edges");
}

/** Cytoscape and the JSON Graph Format keep it one level down. */
function findGraph(document: unknown): Fields {
  const places = isObject(document) ? [document, document.elements, document.graph] : [];
  const graph = places.filter(isObject).find((place) => place.nodes ?? place.links ?? place.edges);
  if (graph) return graph;
  throw new NotAGraph('the JSON is not in node-link format: it has no "nodes", "links" or "edges"');
}

/** Some libraries keep an item's fields under one more key. */
function flatten(item: Fields): Fields {
  const inner = item.data ?? item.attributes ?? item.metadata;
  return isObject(inner) ? { ...inner, ...item } : item;
}

function listOf(value: unknown, name: string): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw new Error(`"${name}" must be a list`);
}

function nodesOf({ nodes = [], vertices }: Fields): Fields[] {
  if (isObject(nodes)) {
    return Object.entries(nodes).map(([id, node]) => ({
      ...(isObject(node) && flatten(node)),
      id,
    }));
  }
  const list = listOf(vertices ?? nodes, "nodes");
  return list.map((node) => (isObject(node) ? flatten(node) : { id: node }));
}

/** What nodes without ids are called, if no two are alike. */
function namesOf(nodes: readonly Fields[]): string[] | undefined {
  const names = nodes
    .map((node) => node.name ?? node.label)
    .filter((name) => typeof name === "string");
  return new Set(names).size === nodes.length ? names : undefined;
}

function linksOf(graph: Fields, nodes: readonly Fields[], builder: Builder): Ends[] {
  const { links, edges, adjacency } = graph;
  if (links === undefined && edges === undefined) {
    if (adjacency === undefined) throw new Error('the JSON has nodes, but no "links" or "edges"');
    builder.expectHalves();
    return listOf(adjacency, "adjacency").flatMap((row, position) =>
      listOf(row, "adjacency").map(
        (next): Ends => [nodes[position]?.id, isObject(next) ? next.id : next],
      ),
    );
  }
  return [...listOf(links ?? [], "links"), ...listOf(edges ?? [], "edges")].map(
    (item, position) => {
      const link = isObject(item) ? flatten(item) : {};
      const pair: unknown[] = Array.isArray(item)
        ? item
        : [link.source ?? link.from, link.target ?? link.to, link.weight ?? link.value];
      // After a simulation, D3 has put the nodes themselves in place of their ids.
      const [source, target] = pair.map((end) => (isObject(end) ? (end.id ?? end.index) : end));
      if (source == null || target == null)
        throw new Error(`link ${position + 1} lacks a source or target`);
      if (pair[2] !== undefined) builder.ignoreEdgeWeight();
      return [source, target];
    },
  );
}
