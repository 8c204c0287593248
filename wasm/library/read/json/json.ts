import type { Graph } from "../../types/graph.js";
import type { Builder } from "../builder.js";
import { addGraph } from "../instance.js";
import { listTable, objectTable } from "../table/sources/json.js";
import type { Table } from "../table/table.js";
import { Batches, batchBytes, parseAround } from "./batches.js";
import { plainText } from "./exact.js";
import { isNodeLink, isObject, readNodeLink } from "./node-link.js";

const decoder = new TextDecoder();

/** Rows and columns, or else a graph that is ready to be added: node-link, or our own `Graph`. */
export function openJson(utf8: Uint8Array): Table | ((builder: Builder) => void) {
  const start = decoder.decode(utf8.subarray(0, 4 * batchBytes)).trimStart();
  const lines = /^[[{].*[\]}]\s*[\r\n]\s*[[{]/.test(start);
  if (lines || (start.startsWith("[") && utf8.length > 4 * batchBytes)) {
    const items = new Batches(utf8, lines ? 0 : 1);
    const [first] = items;
    if (lines && isNodeLink(first))
      throw new Error("the file has a graph on each line; give each its own file");
    if (lines || !isNodeLink([first])) return listTable(items);
  }

  const document = parseAround(utf8, fromPython);
  if (isObject(document) && typeof document.vertices === "number") {
    const { weights } = document;
    const exact = Array.isArray(weights) ? weights.map(plainText) : weights;
    return (builder) => addGraph(builder, { ...document, weights: exact } as Graph, true);
  }
  if (isNodeLink(document)) return (builder) => readNodeLink(document, builder, builder.options);
  return isObject(document) ? objectTable(document) : listTable([document].flat());
}

/** What Python prints for a list of tuples or a dictionary, which people paste, as JSON. */
function fromPython(text: string): string {
  if (!/^\s*(\[[\s[]*[(']|\{\s*['\d])/.test(text)) return text;
  return text.replace(/"[^"]*"|'([^']*)'|(\d+)(?=\s*:)|[()]/g, (token, word, key) => {
    if (token === "(" || token === ")") return token === "(" ? "[" : "]";
    return token.startsWith('"') ? token : JSON.stringify(word ?? key);
  });
}
