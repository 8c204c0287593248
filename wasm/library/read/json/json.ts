import type { Graph, ReadOptions } from "../../types/graph.js";
import type { Builder } from "../builder.js";
import { NotAGraph } from "../faults.js";
import { addGraph } from "../instance.js";
import { parseExactly, plainText } from "./exact.js";
import { isNodeLink, isObject, readNodeLink } from "./node-link.js";

/** Node-link JSON, or this package's own `Graph`. */
export function readJson(text: string, builder: Builder, _: boolean, options: ReadOptions): void {
  const document = parseExactly(text);
  if (isObject(document) && typeof document.vertices === "number") {
    const { weights } = document;
    const exact = Array.isArray(weights) ? weights.map(plainText) : weights;
    addGraph(builder, { ...document, weights: exact } as Graph, true);
  } else if (isNodeLink(document)) readNodeLink(document, builder, options);
  else
    throw new NotAGraph(
      'the JSON is not in node-link format: it has no "nodes", "links" or "edges"',
    );
}
