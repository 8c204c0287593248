import { excerpt } from "../faults.js";
import { checkVertices } from "../limits.js";
import { Batches } from "./batches.js";
import { plainText } from "./exact.js";
import { Links } from "./links.js";

export type Fields = Readonly<Record<string, unknown>>;

/** The common core of what NetworkX, D3, Cytoscape and others write. */
export interface NodeLink {
  readonly nodes: readonly Fields[];
  readonly links: Links;
  /** Each link is listed at both of its ends. */
  readonly adjacency: boolean;
  /** From an early NetworkX, which links by position even where there are ids. */
  readonly early: boolean;
}

const namesCount = /^(n|nodes|order|(n|num|number_of)_?(nodes|vertices)|(node|vertex)_?count)$/i;
const namesWeights = /^((node|vertex)_?)?weights$/i;

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The object with the nodes and links. Cytoscape and the JSON Graph Format keep it further down. */
export function findGraph(document: unknown): Fields | undefined {
  const elements = isObject(document) ? document.elements : document;
  if (Array.isArray(elements)) return fromElements(elements);
  const places = isObject(document) ? [document, elements, document.graph] : [];
  return places.filter(isObject).find((place) => place.nodes ?? place.links ?? place.edges);
}

/** Cytoscape's flat list, in which an edge is an element with both ends. */
function fromElements(elements: readonly unknown[]): Fields | undefined {
  const items = elements.filter(isObject).filter(({ data }) => isObject(data));
  if (items.length === 0 || items.length < elements.length) return undefined;
  const isEdge = (item: Fields): boolean => {
    const { group, source, target } = flatten(item);
    return group === "edges" || (group !== "nodes" && source != null && target != null);
  };
  return { nodes: items.filter((item) => !isEdge(item)), edges: items.filter(isEdge) };
}

export function nodeLinkOf(graph: Fields): NodeLink {
  const listed = nodesOf(graph);
  const adjacency = graph.links === undefined && graph.edges === undefined;
  const links = adjacency ? neighboursOf(graph, listed) : linksOf(graph);
  const nodes = withWeights(listed.length > 0 ? listed : unlisted(graph, links), graph, links);
  return { nodes, links, adjacency, early: Array.isArray(graph.graph) && !adjacency };
}

/** Nodes that only a count or their weights tell of. They count from 0 unless a link says not. */
function unlisted(graph: Fields, links: Links): Fields[] {
  const counts = Object.entries(graph).filter(([name]) => namesCount.test(name));
  const weights = weightsOf(graph);
  if (counts.length === 0 && isObject(weights)) return Object.keys(weights).map((id) => ({ id }));
  const count =
    counts.find(([, value]) => typeof value === "number")?.[1] ??
    (Array.isArray(weights) ? weights.length : 0);
  if (typeof count !== "number" || count <= 0) return [];
  checkVertices(count);
  const first = links.ends.every((end) => end !== count) ? 0 : 1;
  const fits = (end: unknown) => typeof end === "number" && end >= first && end < first + count;
  if (!links.ends.every(fits)) return [];
  return Array.from({ length: count }, (_, position) => ({ id: first + position }));
}

function weightsOf(graph: Fields): unknown {
  return Object.entries(graph).find(([name]) => namesWeights.test(name))?.[1];
}

/** Weights may stand beside the nodes, as a list in their order or as an object by id. */
function withWeights(nodes: Fields[], graph: Fields, links: Links): Fields[] {
  const weights = weightsOf(graph);
  if (isObject(weights)) {
    const byId = new Map(Object.entries(weights));
    const weighed = nodes.map((node) => {
      const id = plainText(node.id ?? node.name ?? null);
      const weight = byId.get(id) ?? null;
      byId.delete(id);
      return { weight, ...node };
    });
    if (byId.size === 0) return weighed;
    throw new Error(`"weights" has ${excerpt([...byId.keys()][0] ?? "")}, which is no node`);
  }
  if (!Array.isArray(weights)) return nodes;
  const ofLinks = graph.weights === weights && weights.length === links.length;
  if (ofLinks && weights.length === nodes.length && nodes.length > 0) {
    throw new Error('"weights" may be those of the nodes or of the edges; name it "node_weights"');
  }
  if (ofLinks) return nodes;
  if (weights.length !== nodes.length) {
    throw new Error(`there are ${weights.length} weights for ${nodes.length} nodes`);
  }
  return nodes.map((node, position) => ({ weight: weights[position], ...node }));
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
  if (typeof nodes === "number") return [];
  const list = listOf(vertices ?? nodes, "nodes");
  return list.map((node) => (isObject(node) ? flatten(node) : { id: node }));
}

function neighboursOf({ adjacency }: Fields, nodes: readonly Fields[]): Links {
  if (adjacency === undefined) throw new Error('the JSON has nodes, but no "links" or "edges"');
  const links = new Links();
  for (const [position, row] of listOf(adjacency, "adjacency").entries()) {
    for (const next of listOf(row, "adjacency"))
      links.add(nodes[position]?.id ?? position, endOf(next));
  }
  return links;
}

function linksOf({ links = [], edges = [] }: Fields): Links {
  const all = new Links();
  for (const [name, list] of Object.entries({ links, edges })) {
    for (const item of list instanceof Batches ? list : listOf(list, name)) {
      const link = isObject(item) ? flatten(item) : {};
      const listed: readonly unknown[] = Array.isArray(item) ? item : [];
      const source = endOf(link.source ?? link.from ?? listed[0]);
      const target = endOf(link.target ?? link.to ?? listed[1]);
      if (source == null || target == null)
        throw new Error(`link ${all.length + 1} lacks a source or target`);
      all.add(source, target);
      if (endOf(link.weight ?? link.value ?? listed[2]) !== undefined) all.weighted++;
    }
  }
  return all;
}

/** After a simulation, D3 has put the nodes themselves in place of their ids. */
function endOf(end: unknown): unknown {
  return isObject(end) ? (end.id ?? end.index) : end;
}
