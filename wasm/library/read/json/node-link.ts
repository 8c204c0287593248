import { NotAGraph } from "../faults.js";

export type Fields = Readonly<Record<string, unknown>>;
export type Link = readonly [source: unknown, target: unknown, weight?: unknown];

/** The common core of what NetworkX, D3, Cytoscape and others write. */
export interface NodeLink {
  readonly nodes: readonly Fields[];
  readonly links: readonly Link[];
  /** Each link is listed at both of its ends. */
  readonly adjacency: boolean;
  /** From an early NetworkX, which links by position even where there are ids. */
  readonly early: boolean;
}

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function nodeLinkOf(document: unknown): NodeLink {
  const graph = findGraph(document);
  const nodes = nodesOf(graph);
  const adjacency = graph.links === undefined && graph.edges === undefined;
  const links = adjacency ? neighboursOf(graph, nodes) : linksOf(graph);
  return { nodes, links, adjacency, early: Array.isArray(graph.graph) && !adjacency };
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

function neighboursOf({ adjacency }: Fields, nodes: readonly Fields[]): Link[] {
  if (adjacency === undefined) throw new Error('the JSON has nodes, but no "links" or "edges"');
  return listOf(adjacency, "adjacency").flatMap((row, position) =>
    listOf(row, "adjacency").map((next): Link => [nodes[position]?.id ?? position, endOf(next)]),
  );
}

function linksOf({ links = [], edges = [] }: Fields): Link[] {
  const items = [...listOf(links, "links"), ...listOf(edges, "edges")];
  return items.map((item, position) => {
    const link = isObject(item) ? flatten(item) : {};
    const named = [link.source ?? link.from, link.target ?? link.to, link.weight ?? link.value];
    const [source, target, weight] = (Array.isArray(item) ? item : named).map(endOf);
    if (source != null && target != null) return [source, target, weight];
    throw new Error(`link ${position + 1} lacks a source or target`);
  });
}

/** After a simulation, D3 has put the nodes themselves in place of their ids. */
function endOf(end: unknown): unknown {
  return isObject(end) ? (end.id ?? end.index) : end;
}
