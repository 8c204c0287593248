import { characterEntitiesHtml4 } from "character-entities-html4";
import type { ReadOptions } from "../../types/graph.js";
import type { Builder } from "../builder.js";
import { decodeInPieces, plain } from "../encoding.js";
import { checkNesting } from "../limits.js";
import { Network } from "./network.js";
import { endOfMatch, Tokens } from "./tokens.js";

type Entries = [key: string, value: string][];

const word = /[^\0- "[\]]+/y;
const entities = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" }));

export function readGml(bytes: Uint8Array, builder: Builder, options: ReadOptions): Network {
  const pieces = decodeInPieces(bytes, (warning) => builder.warn(warning), plain);
  const tokens = new Tokens(pieces, /[#%].*/y, endOfToken);
  const network = new Network(options, { label: "label", origin: "key {}", closed: true });
  let graphs = 0;
  tokens.parse(() =>
    readList(tokens, 0, (key) => {
      if (key.toLowerCase() !== "graph" || graphs++ > 0) return false;
      readList(tokens, 1, (kind) => {
        const read = itemReaders.get(kind.toLowerCase());
        read?.(tokens, network);
        return read !== undefined;
      });
      return true;
    }),
  );
  if (graphs === 0) throw new Error('there is no list "graph [ ... ]"');
  network.furtherGraphs = graphs - 1;
  return network;
}

const itemReaders = new Map([
  ["node", readNode],
  ["edge", readEdge],
]);

function readNode(tokens: Tokens, network: Network): void {
  const { line } = tokens;
  let graphics: Entries = [];
  const entries = readList(tokens, 2, (key) => {
    if (key === "graphics") graphics = readList(tokens, 3);
    return key === "graphics";
  });
  const id = extract(entries, "id");
  const label = extract(entries, "label");
  const vertex = network.addVertex(id ?? label ?? `node ${network.size + 1}`, line);
  if (label !== undefined) network.attributes.set(vertex, "label", label);
  for (const [key, value] of entries) network.attributes.set(vertex, key, value);
  const x = extract(graphics, "x");
  if (x !== undefined) network.attributes.draw(vertex, x, extract(graphics, "y"));
}

function readEdge(tokens: Tokens, network: Network): void {
  const { line } = tokens;
  const entries = readList(tokens, 2);
  const source = extract(entries, "source");
  const target = extract(entries, "target");
  if (source === undefined || target === undefined) {
    throw new Error("an edge lacks a source or target");
  }
  network.link(source, target, line);
  if (entries.some(([key]) => /^(weight|value)$/i.test(key))) network.edgeWeights++;
}

/** Removes one of GML's own keys. Another case will do, unless that is a user's key beside it. */
function extract(entries: Entries, name: string): string | undefined {
  if (entries[0]?.[0] === name) return entries.shift()?.[1];
  let at = entries.findIndex(([key]) => key === name);
  if (at < 0) at = entries.findIndex(([key]) => key.toLowerCase() === name);
  return at < 0 ? undefined : entries.splice(at, 1)[0]?.[1];
}

/** The plain entries of a list. An inner list is skipped unless `enter` reads it and says so. */
function readList(tokens: Tokens, depth: number, enter?: (key: string) => boolean): Entries {
  checkNesting(depth);
  const entries: Entries = [];
  while (depth === 0 ? tokens.current !== "" : !tokens.accept("]")) {
    if (tokens.current === "") throw new Error("a list is never closed; the file may be truncated");
    const first = tokens.current[0];
    if (first === "[" || first === "]" || first === '"') throw tokens.unexpected("a key");
    const key = tokens.take();
    if (tokens.current === "" || tokens.current === "]") {
      throw tokens.unexpected(`the value of ${key}`);
    }
    const value = tokens.take();
    if (value !== "[") entries.push([key, textOf(value)]);
    else if (!enter?.(key)) readList(tokens, depth + 1);
  }
  return entries;
}

function endOfToken(text: string, start: number): number {
  if (text[start] !== '"') return endOfMatch(word, text, start);
  const closing = text.indexOf('"', start + 1);
  return closing < 0 ? Infinity : closing + 1;
}

/** Without its quotation marks, and with characters such as &#233; and &eacute; spelled out. */
function textOf(value: string): string {
  const text = value.startsWith('"') ? value.slice(1, -1) : value;
  if (!text.includes("&")) return text;
  return text.replace(/&(#?)(\w{1,8});/g, (whole, numeric: string, name: string) => {
    if (!numeric) return entities.get(name) ?? whole;
    const code = Number(`0${name}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
