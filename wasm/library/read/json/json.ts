import type { Graph } from "../../types/graph.js";
import type { Builder } from "../builder.js";
import { placed } from "../faults.js";
import { addGraph } from "../instance.js";
import { type Items, listTable, objectTable } from "../table/sources/json.js";
import type { Table } from "../table/table.js";
import { parseExactly, plainText } from "./exact.js";
import { isNodeLink, isObject, readNodeLink } from "./node-link.js";

const batchBytes = 1 << 18;
const [quote, comma, backslash] = [34, 44, 92];
const decoder = new TextDecoder();

/** Rows and columns, or else a graph that is ready to be added: node-link, or our own `Graph`. */
export function openJson(utf8: Uint8Array): Table | ((builder: Builder) => void) {
  const start = decoder.decode(utf8.subarray(0, batchBytes)).trimStart();
  const lines = /^[[{].*[\]}]\s*[\r\n]\s*[[{]/.test(start);
  if (lines || (start.startsWith("[") && utf8.length > batchBytes)) {
    const items = itemsOf(utf8, lines ? 0 : 1);
    const [first] = items();
    if (lines && isNodeLink(first))
      throw new Error("the file has a graph on each line; give each its own file");
    if (lines || !isNodeLink([first])) return listTable(items);
  }

  const document = parseExactly(fromPython(decoder.decode(utf8)));
  if (isObject(document) && typeof document.vertices === "number") {
    const { weights } = document;
    const exact = Array.isArray(weights) ? weights.map(plainText) : weights;
    return (builder) => addGraph(builder, { ...document, weights: exact } as Graph, true);
  }
  if (isNodeLink(document)) return (builder) => readNodeLink(document, builder, builder.options);
  return isObject(document) ? objectTable(document) : listTable(() => [document].flat());
}

/** What Python prints for a list of tuples or a dictionary, which people paste, as JSON. */
function fromPython(text: string): string {
  if (!/^\s*(\[[\s[]*[(']|\{\s*['\d])/.test(text)) return text;
  return text.replace(/"[^"]*"|'([^']*)'|(\d+)(?=\s*:)|[()]/g, (token, word, key) => {
    if (token === "(" || token === ")") return token === "(" ? "[" : "]";
    return token.startsWith('"') ? token : JSON.stringify(word ?? key);
  });
}

/** The values of JSON Lines, at depth 0, or of one long list, at depth 1, a batch at a time. */
function itemsOf(utf8: Uint8Array, level: 0 | 1): Items {
  function batch(start: number, end: number): unknown[] {
    const text = decoder.decode(utf8.subarray(start, end)).trim();
    const list = level === 0 ? `[${text.replace(/(?<=\S)(?=\s*[\r\n])/g, ",")}]` : `[${text}]`;
    try {
      return parseExactly(list) as unknown[];
    } catch (fault) {
      throw start <= level ? fault : placed(`counted from byte ${start}`, fault);
    }
  }
  return function* () {
    let [start, depth] = [level && utf8.indexOf(91) + 1, 0];
    for (let at = 0; at < utf8.length; at++) {
      const byte = utf8[at] as number;
      if (byte === quote) {
        for (at++; at < utf8.length && utf8[at] !== quote; at++) if (utf8[at] === backslash) at++;
      } else if ((byte | 32) === 123) depth++;
      else if ((byte | 32) === 125) depth--;
      const closed = level === 1 && depth === 0 && at >= start;
      if (
        closed ||
        (depth === level && at - start > batchBytes && (level === 0 ? byte === 10 : byte === comma))
      ) {
        yield* batch(start, at);
        start = at + 1;
      }
      if (!closed) continue;
      if (decoder.decode(utf8.subarray(start, start + batchBytes)).trim())
        throw new Error("the JSON goes on after its list");
      return;
    }
    if (level === 1) throw new Error("the JSON is never closed; the file may be truncated");
    yield* batch(start, utf8.length);
  };
}
