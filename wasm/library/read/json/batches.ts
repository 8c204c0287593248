// Long lists of JSON are parsed a batch at a time, so that they are never in memory as a whole.
import { placed } from "../faults.js";
import { checkNesting } from "../limits.js";
import { parseBatch, parseExactly } from "./exact.js";

export const batchBytes = 1 << 16;
const [quote, comma, backslash] = [34, 44, 92];
const decoder = new TextDecoder();
/** Stands in a document for a list that was set aside. */
const aside = "\0list";

const opens = (byte: number): boolean => (byte | 32) === 123;
const closes = (byte: number): boolean => (byte | 32) === 125;

/** The closing quotation mark of the string that opens here. */
function endOfString(utf8: Uint8Array, start: number): number {
  let at = start + 1;
  for (; at < utf8.length && utf8[at] !== quote; at++) if (utf8[at] === backslash) at++;
  return at;
}

/** The values of JSON Lines, at level 0, or of one list, at level 1. Each walk parses them anew. */
export class Batches implements Iterable<unknown> {
  constructor(
    private readonly utf8: Uint8Array,
    private readonly level: 0 | 1,
    /** Where these bytes stand in their file. */
    private readonly offset = 0,
  ) {}

  *[Symbol.iterator](): Iterator<unknown> {
    const { utf8, level } = this;
    let start = level && utf8.indexOf(91) + 1;
    for (let last = false; !last; ) {
      const end = this.#endOfBatch(start);
      last = end === utf8.length || closes(utf8[end] ?? 0);
      if (level === 1 && end === utf8.length)
        throw new Error("the JSON is never closed; the file may be truncated");
      yield* this.#parse(start, end);
      start = end + 1;
    }
    if (decoder.decode(utf8.subarray(start, start + batchBytes)).trim())
      throw new Error("the JSON goes on after its list");
  }

  /** After enough items, or at the list's closing bracket. */
  #endOfBatch(start: number): number {
    const { utf8, level } = this;
    const separator = level === 0 ? 10 : comma;
    let at = start;
    for (let depth = 0; at < utf8.length; at++) {
      const byte = utf8[at] as number;
      if (byte === quote) at = endOfString(utf8, at);
      else if (opens(byte)) checkNesting(++depth + level);
      else if (
        closes(byte) ? depth-- === 0 : byte === separator && depth === 0 && at - start > batchBytes
      )
        break;
    }
    return Math.min(at, utf8.length);
  }

  #parse(start: number, end: number): unknown[] {
    const text = decoder.decode(this.utf8.subarray(start, end)).trim();
    const items = this.level === 0 ? text.replace(/(?<=\S)(?=\s*[\r\n])/g, ",") : text;
    const place = this.offset + start;
    try {
      return parseBatch(`[${items}]`) as unknown[];
    } catch (fault) {
      throw place <= this.level ? fault : placed(`counted from byte ${place}`, fault);
    }
  }
}

/** A document in which a graph's long lists of "links" or "edges" are `Batches`. */
export function parseAround(utf8: Uint8Array, prepare: (text: string) => string): unknown {
  const lists = edgeListsIn(utf8);
  const pieces = [...lists, { start: utf8.length }].map(({ start }, at) =>
    decoder.decode(utf8.subarray(lists[at - 1]?.end, start)),
  );
  const document = parseExactly(prepare(pieces.join(JSON.stringify(aside))));
  for (const { path, start, end } of lists) {
    const [key = "", outer] = path.toReversed();
    const owner = Object(outer ? Object(document)[outer] : document);
    if (key in owner) owner[key] = new Batches(utf8.subarray(start, end), 1, start);
  }
  return document;
}

function edgeListsIn(utf8: Uint8Array) {
  const lists: { path: string[]; start: number; end: number }[] = [];
  /** The keys that lead to the value at hand, for the two outer levels. */
  const path: string[] = [];
  let [depth, text, start] = [0, 0, 0];
  for (let at = 0; at < utf8.length; at++) {
    const byte = utf8[at] as number;
    if (byte === quote) {
      text = at;
      at = endOfString(utf8, at);
    } else if (opens(byte)) {
      if (++depth > 3 || depth < 2 || start > 0 || path[0] === "") continue;
      const key = String.fromCharCode(...utf8.subarray(text, Math.min(text + 12, at)));
      path.push(/^"(links|edges|graph|elements)"\s*(:|$)/.exec(key)?.[1] ?? "");
      if (byte === 91 && namesEdges(path)) start = at;
    } else if (closes(byte) && depth-- === path.length + 1) {
      if (start > 0 && at - start > batchBytes) lists.push({ path: [...path], start, end: at + 1 });
      start = 0;
      path.pop();
    }
  }
  return lists;
}

const namesEdges = (path: readonly string[]): boolean =>
  /^((graph|elements),)?(links|edges)$/.test(path.join());
