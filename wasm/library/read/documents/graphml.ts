import type { ReadOptions } from "../../types/graph.js";
import type { Builder } from "../builder.js";
import { Network } from "./network.js";
import {
  checkRoot,
  required,
  walkXml,
  type XmlAttributes,
  type XmlShortcut,
  type XmlVisitor,
} from "./xml.js";

interface Key {
  readonly name: string;
  fallback?: string;
}

/** By domain and then by id, since a node's key and an edge's may share an id. */
type Keys = Record<"node" | "edge", Map<string, Key>>;

interface Vertex {
  readonly id: string;
  readonly line: number;
  readonly values: [name: string, value: string][];
  /** Where yEd draws it. */
  geometry?: XmlAttributes;
}

const plainEdge =
  /<edge(?: id="[^"<&]*")? source="([^"<&\t\r\n]*)" target="([^"<&\t\r\n]*)" ?(?:\/>|>((?:\s*<data key="\w*">[^<&]*<\/data>){0,20})\s*<\/edge>)/;

export function readGraphml(bytes: Uint8Array, builder: Builder, options: ReadOptions): Network {
  const keys: Keys = { node: new Map(), edge: new Map() };
  let reader = new GraphmlReader(keys, new Network(options));
  walkXml(bytes, reader, (warning) => builder.warn(warning));
  // Keys belong above the graph. Where they follow it, a second pass knows them.
  if (reader.lateKeys) {
    reader = new GraphmlReader(keys, new Network(options));
    walkXml(bytes, reader, () => {});
  }
  if (reader.graphs === 0) throw new Error("the GraphML has no <graph>");
  reader.network.furtherGraphs = reader.graphs - 1;
  return reader.network;
}

class GraphmlReader implements XmlVisitor {
  graphs = 0;
  lateKeys = false;
  readonly shortcut: XmlShortcut = {
    pattern: plainEdge,
    seen: () => this.#edges,
    take: ({ 1: from = "", 2: to = "", 3: data }, line) => {
      this.network.link(from, to, line);
      for (const [, key = ""] of data ? data.matchAll(/<data key="(\w*)"/g) : [])
        this.#noteEdgeData(key);
    },
  };
  #edges = 0;
  #depth = 0;
  #key?: Key;
  #defaults: Vertex["values"] = [];
  /** The element whose inside is only text to us, and what to do with that text. */
  #leaf?: { depth: number; text: string; use?(text: string): void };
  readonly #openVertices: Vertex[] = [];
  /** The vertices of nested graphs, which follow those of the outer one. */
  readonly #nested: Vertex[][] = [];
  readonly #openNested: Vertex[][] = [];

  constructor(
    private readonly keys: Keys,
    readonly network: Network,
  ) {}

  open(name: string, attributes: XmlAttributes, parent: string, line: number): void {
    this.#depth++;
    if (this.#leaf) {
      const vertex = this.#leaf.use && name === "Geometry" ? this.#openVertices.at(-1) : undefined;
      if (vertex) vertex.geometry ??= attributes;
    } else if (name === "edge" && parent === "graph") {
      const from = required(name, attributes, "source");
      this.network.link(from, required(name, attributes, "target"), line);
      this.#edges++;
    } else if (name === "node" && parent === "graph") {
      const vertex = { id: required(name, attributes, "id"), line, values: [...this.#defaults] };
      this.#openVertices.push(vertex);
      this.#openNested.at(-1)?.push(vertex);
    } else if (name === "data") this.#openData(attributes, parent);
    else if (name === "graph") this.#openGraph(parent);
    else if (name === "key") this.#openKey(attributes);
    else if (name === "default")
      this.#gather((text) => Object.assign(this.#key ?? {}, { fallback: text }));
    else if (name === "hyperedge") throw new Error("hyperedges are not read");
    else if (parent === "") checkRoot(name, "graphml");
  }

  text(text: string): void {
    if (this.#leaf?.use) this.#leaf.text += text;
  }

  close(name: string, parent: string): void {
    const depth = this.#depth--;
    if (this.#leaf) {
      if (this.#leaf.depth < depth) return;
      this.#leaf.use?.(this.#leaf.text);
      this.#leaf = undefined;
    } else if (name === "node" && parent === "graph") {
      const vertex = this.#openVertices.pop();
      if (vertex && this.#openNested.length === 0) this.#add(vertex);
    } else if (name === "graph" && !this.#openNested.pop()) {
      for (const vertex of this.#nested.flat()) this.#add(vertex);
    }
  }

  #gather(use?: (text: string) => void): void {
    this.#leaf = { depth: this.#depth, text: "", use };
  }

  #openKey({ id = "", for: domain = "all", "attr.name": name = id }: XmlAttributes): void {
    this.#key = { name };
    if (domain === "node" || domain === "all") this.keys.node.set(id, this.#key);
    if (domain === "edge" || domain === "all") this.keys.edge.set(id, this.#key);
    this.lateKeys ||= this.graphs > 0;
  }

  #openGraph(parent: string): void {
    if (parent !== "graphml") {
      const vertices: Vertex[] = [];
      this.#nested.push(vertices);
      this.#openNested.push(vertices);
    } else if (this.graphs++ > 0) this.#gather();
    else {
      this.#defaults = [...this.keys.node.values()].flatMap(({ name, fallback }) =>
        fallback === undefined ? [] : [[name, fallback]],
      );
    }
  }

  #openData(attributes: XmlAttributes, parent: string): void {
    const { key = "" } = attributes;
    const ofEdges = this.keys.edge.get(key);
    if (parent === "edge") this.#noteEdgeData(key);
    const own = this.keys.node.get(key);
    const vertex = parent === "node" && (own || !ofEdges) ? this.#openVertices.at(-1) : undefined;
    const name = vertex && (own?.name ?? required("data", attributes, "key"));
    this.#gather(vertex && ((text) => vertex.values.push([name ?? key, text])));
  }

  #noteEdgeData(key: string): void {
    if (/^weight$/i.test(this.keys.edge.get(key)?.name ?? key)) this.network.edgeWeights++;
  }

  #add({ id, line, values, geometry }: Vertex): void {
    const { attributes } = this.network;
    const vertex = this.network.addVertex(id, line);
    for (const [name, value] of values) attributes.set(vertex, name, value);
    if (geometry) attributes.draw(vertex, geometry.x, geometry.y);
  }
}
