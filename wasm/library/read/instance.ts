import type { Edges, Graph, WeightRule } from "../types/graph.js";
import type { GraphBindings, InstanceHandle } from "./bindings.js";
import { Builder } from "./builder.js";
import { placed } from "./faults.js";

/** Hands a graph to the engine, whose vertices keep their indices. Throws if it is malformed. */
export function loadGraph(
  engine: GraphBindings,
  graph: Graph,
  weights: WeightRule = "file",
  needsLabels = weights === "mod100" || weights === "mod200",
): InstanceHandle {
  const builder = new Builder(engine, { weights });
  try {
    addGraph(builder, graph, needsLabels);
    return builder.finish();
  } catch (fault) {
    throw placed("The graph is not valid", fault);
  } finally {
    builder.delete();
  }
}

/** Checks all that the types promise, since the graph may come from anywhere. */
export function addGraph(builder: Builder, graph: Graph, needsLabels: boolean): void {
  if (typeof graph !== "object" || graph === null) throw new Error("it must be an object");
  const { vertices, edges, labels, weights, loops = [] } = graph;
  if (!isIndex(vertices)) throw new Error("vertices must be a count: a whole number from 0");
  checkList("labels", labels, vertices, ["string"]);
  checkList("weights", weights, vertices, ["number", "bigint", "string"]);
  if (!Array.isArray(loops) || !loops.every(isIndex)) {
    throw new Error("loops must be a list of vertex indices");
  }

  // Ascending ids are plainly distinct, which spares a large graph from having them looked up.
  if (labels && (needsLabels || !ascends(labels))) builder.listAll(labels);
  else builder.declare(vertices, 0);
  addEdges(builder, edges);
  for (const vertex of loops) builder.addEdge(vertex, vertex);
  if (weights) builder.weighAll(weights);
}

function isIndex(value: unknown): value is number {
  return typeof value === "number" && value >>> 0 === value;
}

function ascends(labels: readonly string[] | Uint32Array): boolean {
  return labels instanceof Uint32Array && labels.every((id, at) => id > (labels[at - 1] ?? -1));
}

function checkList(name: string, list: unknown, length: number, types: readonly string[]): void {
  if (list === undefined) return;
  const packed = list instanceof Uint32Array || list instanceof Float64Array;
  if (!packed && !Array.isArray(list)) throw new Error(`${name} must be a list`);
  if (list.length !== length) {
    throw new Error(`there are ${list.length} ${name} for ${length} vertices`);
  }
  if (packed) return;
  const at = list.findIndex(
    (item) => !types.includes(typeof item) || (typeof item === "string" && item.includes("\0")),
  );
  if (at >= 0) throw new Error(`${name}[${at}] must be a ${types.join(" or ")}, and hold no null`);
}

function addEdges(builder: Builder, edges: Edges): void {
  if (edges instanceof Uint32Array) {
    if (edges.length % 2 === 1) throw new Error("packed edges must have an even length");
    builder.addEdges(edges);
  } else if (
    typeof edges === "object" &&
    Symbol.iterator in Object(edges) &&
    !ArrayBuffer.isView(edges)
  ) {
    let at = 0;
    for (const edge of edges as Iterable<unknown>) {
      if (!Array.isArray(edge) || edge.length !== 2 || !isIndex(edge[0]) || !isIndex(edge[1])) {
        throw new Error(`edges[${at}] must be a pair of vertex indices, counted from 0`);
      }
      builder.addEdge(edge[0], edge[1]);
      at++;
    }
  } else throw new Error("edges must be a list of pairs, such as [[0, 1]]");
}
