import type { ReadOptions } from "../../types/graph.js";
import type { Builder } from "../builder.js";
import { Network } from "./network.js";
import { checkRoot, required, walkXml, type XmlAttributes, type XmlVisitor } from "./xml.js";

export function readGexf(bytes: Uint8Array, builder: Builder, options: ReadOptions): Network {
  const reader = new GexfReader(new Network(options, { label: "label" }));
  walkXml(bytes, reader, (warning) => builder.warn(warning));
  if (reader.graphs === 0) throw new Error("the GEXF has no <graph>");
  if (reader.timed) {
    builder.warn("times were ignored: all vertices and edges were read, with their last values");
  }
  reader.network.furtherGraphs = reader.graphs - 1;
  return reader.network;
}

class GexfReader implements XmlVisitor {
  graphs = 0;
  timed = false;
  /** The titles of the nodes' attributes by their ids, which those of the edges may share. */
  readonly #titles = new Map<string, string>();
  readonly #defaults = new Map<string, string>();
  #ofNodes = false;
  #title = "";
  #text = "";
  /** The nodes that we are in, since they may be nested; undefined stands for an edge. */
  readonly #owners: (number | undefined)[] = [];

  constructor(readonly network: Network) {}

  open(name: string, attributes: XmlAttributes, parent: string, line: number): void {
    const { network } = this;
    const vertex = this.#owners.at(-1);
    this.#text = "";
    if (parent === "") checkRoot(name, "gexf");
    if (name === "graph") this.graphs++;
    if (this.graphs > 1) return;
    this.timed ||= name !== "graph" && (attributes.start ?? attributes.end) !== undefined;

    if (name === "edge") {
      network.link(
        required(name, attributes, "source"),
        required(name, attributes, "target"),
        line,
      );
      if (attributes.weight !== undefined) network.edgeWeights++;
      this.#owners.push(undefined);
    } else if (name === "node") {
      this.#owners.push(this.#addNode(attributes, line));
    } else if (name === "attvalue" && vertex !== undefined) {
      const id = attributes.id ?? required(name, attributes, "for");
      network.attributes.set(vertex, this.#titles.get(id) ?? id, attributes.value ?? "");
    } else if (name === "position" && vertex !== undefined) {
      network.attributes.draw(vertex, attributes.x, attributes.y);
    } else if (name === "attributes") {
      this.#ofNodes = attributes.class !== "edge" && attributes.class !== "graph";
    } else if (name === "attribute" && this.#ofNodes) {
      const id = required(name, attributes, "id");
      this.#title = attributes.title ?? id;
      this.#titles.set(id, this.#title);
    }
  }

  text(text: string): void {
    this.#text += text;
  }

  close(name: string): void {
    if (name === "node" || name === "edge") this.#owners.pop();
    if (name === "default" && this.#ofNodes) this.#defaults.set(this.#title, this.#text);
  }

  #addNode(attributes: XmlAttributes, line: number): number {
    const vertex = this.network.addVertex(required("node", attributes, "id"), line);
    for (const [name, value = ""] of [...this.#defaults, ...Object.entries(attributes)]) {
      if (name !== "id") this.network.attributes.set(vertex, name, value);
    }
    return vertex;
  }
}
