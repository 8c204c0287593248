import type { Graph } from "mwis-dd";
import { edgePairs } from "../graphs/measures.js";

const known = new WeakMap<Graph, Promise<ArrayLike<number>>>();

function layOutInWorker(graph: Graph): Promise<number[]> {
  const worker = new Worker(new URL("./layout-worker.ts", import.meta.url), { type: "module" });
  return new Promise<number[]>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error("The graph could not be laid out. Reload to try again."));
    };
    worker.postMessage([graph.vertices, edgePairs(graph)]);
  }).finally(() => worker.terminate());
}

/** The file's own, or else a layout. */
export function coordinatesOf(graph: Graph): Promise<ArrayLike<number>> {
  const coordinates =
    known.get(graph) ?? (async () => graph.coordinates ?? layOutInWorker(graph))();
  known.set(graph, coordinates);
  return coordinates;
}
