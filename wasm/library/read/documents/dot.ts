// Graphviz's language. Parsers that build a syntax tree take many times a file's size in memory,
// and dotparser turns the vertex 007 and exact weights into doubles, so the grammar is walked here.
import type { ReadOptions } from "../../types/graph.js";
import type { Builder } from "../builder.js";
import { decodeInPieces } from "../encoding.js";
import { excerpt } from "../faults.js";
import { checkNesting } from "../limits.js";
import { Network } from "./network.js";
import { endOfMatch, Tokens } from "./tokens.js";

type Values = Map<string, string>;

/** A graph or a subgraph. */
interface Scope {
  readonly parent?: Scope;
  readonly members: Set<number>;
  /** From `node [...]`, for the vertices that first occur after it. */
  readonly defaults: Values;
}

const comment = /(?:#|\/\/).*|\/\*[\s\S]*?(?:\*\/|$)/y;
const word = /-[->]|-?[\w.\x80-\uffff]+(?:[-+][\w.\x80-\uffff]+)*/y;
const hyphenated = /^(?!-?[\d.]+e[+-]\d+$)[^"<][^"<]*?[-+]/i;
const startsId = /^(-?[\w.\x80-\uffff]|["<])/;

export function readDot(bytes: Uint8Array, builder: Builder, options: ReadOptions): Network {
  const pieces = decodeInPieces(bytes, (warning) => builder.warn(warning));
  const tokens = new Tokens(pieces, comment, endOfToken);
  const first = new DotReader(tokens, new Network(options));
  tokens.parse(() => {
    first.readGraph();
    for (; tokens.current !== ""; first.network.furtherGraphs++) {
      new DotReader(tokens, new Network(options)).readGraph();
    }
  });
  return first.network;
}

class DotReader {
  readonly #subgraphs = new Map<string, Scope>();
  #depth = 0;

  constructor(
    private readonly tokens: Tokens,
    readonly network: Network,
  ) {}

  readGraph(): void {
    this.#keyword("strict");
    if (!this.#keyword("graph", "digraph")) throw this.tokens.unexpected('"graph" or "digraph"');
    if (this.tokens.current !== "{") this.#id();
    this.#body({ members: new Set(), defaults: new Map() });
    this.tokens.accept(";");
  }

  #body(scope: Scope): void {
    if (!this.tokens.accept("{")) throw this.tokens.unexpected('"{"');
    checkNesting(++this.#depth);
    while (!this.tokens.accept("}")) {
      if (this.tokens.current === "") throw this.tokens.unexpected('"}"');
      if (!this.tokens.accept(";")) this.#statement(scope);
    }
    this.#depth--;
  }

  #statement(scope: Scope): void {
    const kind = this.#keyword("node", "edge", "graph");
    if (kind) {
      for (const entry of this.#attributes()) if (kind === "node") scope.defaults.set(...entry);
      return;
    }
    let ends = this.#ends(scope);
    let edges = 0;
    let linked = false;
    while (this.tokens.accept("--") || this.tokens.accept("->")) {
      const next = this.#ends(scope);
      for (const from of ends) for (const to of next) this.network.addEdge(from, to);
      edges += ends.length * next.length;
      ends = next;
      linked = true;
    }
    if (this.tokens.current !== "[") return;
    const values = this.#attributes();
    if (!linked) for (const vertex of ends) this.#describe(vertex, values);
    else if (values.has("weight")) this.network.edgeWeights += edges;
  }

  /** The vertices of a subgraph or of a list; none for a setting such as `rankdir=LR`. */
  #ends(scope: Scope): number[] {
    const { tokens } = this;
    if (this.#keyword("subgraph") || tokens.current === "{") return this.#subgraph(scope);
    const vertices: number[] = [];
    do {
      const { line } = tokens;
      const id = this.#id();
      if (tokens.accept("=")) this.#id();
      else vertices.push(this.#vertex(id, line, scope));
      while (tokens.accept(":")) this.#id(); // A port.
    } while (tokens.accept(","));
    return vertices;
  }

  #subgraph(parent: Scope): number[] {
    const name = this.tokens.current === "{" ? undefined : this.#id();
    const known = name === undefined ? undefined : this.#subgraphs.get(name);
    const scope = known ?? { parent, members: new Set<number>(), defaults: new Map() };
    if (name !== undefined) this.#subgraphs.set(name, scope);
    if (this.tokens.current === "{") this.#body(scope);
    if (parent.parent) for (const member of scope.members) parent.members.add(member);
    return [...scope.members];
  }

  #vertex(id: string, line: number, scope: Scope): number {
    const vertex = this.network.end(id, line);
    if (vertex === this.network.size) this.#inherit(this.network.addVertex(id, line), scope);
    if (scope.parent) scope.members.add(vertex);
    return vertex;
  }

  #inherit(vertex: number, { parent, defaults }: Scope): void {
    if (parent) this.#inherit(vertex, parent);
    this.#describe(vertex, defaults);
  }

  #describe(vertex: number, values: Values): void {
    for (const [name, value] of values) {
      const [x, y] = name === "pos" ? value.split(",") : [];
      if (y === undefined) this.network.attributes.set(vertex, name, value);
      else this.network.attributes.draw(vertex, x, y);
    }
  }

  #attributes(): Values {
    const { tokens } = this;
    const values: Values = new Map();
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        if (tokens.accept(",") || tokens.accept(";")) continue;
        values.set(this.#id(), tokens.accept("=") ? this.#id() : "true");
      }
    }
    return values;
  }

  #id(): string {
    if (!startsId.test(this.tokens.current)) throw this.tokens.unexpected("a name");
    if (hyphenated.test(this.tokens.current)) {
      throw new Error(`the name ${excerpt(this.tokens.current)} needs quotation marks`);
    }
    let text = textOf(this.tokens.take());
    while (this.tokens.accept("+")) text += textOf(this.tokens.take());
    return text;
  }

  /** Takes one of these words, in either case. */
  #keyword(...words: string[]): string | undefined {
    const lower = this.tokens.current.toLowerCase();
    return words.includes(lower) ? this.tokens.take().toLowerCase() : undefined;
  }
}

function textOf(token: string): string {
  if (token.startsWith("<")) return token.slice(1, -1);
  if (!token.startsWith('"')) return token;
  return token.slice(1, -1).replace(/\\\\|\\(?:(")|\r?\n)/g, (whole, quote = "") => {
    return whole === "\\\\" ? whole : quote;
  });
}

/** A string is in quotation marks, or in angle brackets that may be nested. */
function endOfToken(text: string, start: number): number {
  const quoted = text[start] === '"';
  if (!quoted && text[start] !== "<") return endOfMatch(word, text, start);
  for (let at = start + 1, depth = 1; at < text.length; at++) {
    const character = text[at];
    if (character === (quoted ? '"' : ">") && --depth === 0) return at + 1;
    if (quoted && character === "\\") at++;
    if (!quoted && character === "<") depth++;
  }
  return Infinity;
}
