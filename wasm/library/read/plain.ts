import { unwrap } from "../engine.js";
import type { Graph } from "../types/graph.js";
import type { Built, InstanceHandle } from "./bindings.js";

/** Copies an instance out of the engine, and deletes it there. */
export function takeOut(instance: InstanceHandle): Built {
  try {
    return unwrap(instance.export());
  } finally {
    instance.delete();
  }
}

/** Unless packed, the graph survives JSON. */
export function toGraph(built: Built, packed = false): Graph {
  const { vertices, edges, weights, labels, loops } = built;
  return {
    vertices,
    edges: packed ? edges : pairsOf(edges),
    labels: packed ? labels : Array.from<number | string, string>(labels, String),
    ...(weights && { weights: packed ? weights : Array.from<number | string>(weights) }),
    ...(loops.length > 0 && { loops: Array.from(loops) }),
  };
}

function pairsOf(ends: Uint32Array): [number, number][] {
  const pairs: [number, number][] = [];
  for (let at = 0; at < ends.length; at += 2) pairs.push([ends[at] ?? 0, ends[at + 1] ?? 0]);
  return pairs;
}
