import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { Attributes } from "./attributes.js";
import type { Builder } from "./builder.js";
import { lineAt, NotAGraph, placed } from "./faults.js";
import { checkNesting } from "./limits.js";

interface Key {
  readonly name: string;
  readonly domain: string;
  readonly fallback?: string;
}

export function readGraphml(source: string, builder: Builder): void {
  // Anything before the declaration, even a blank line, is a fault to the parser.
  const text = source.replace(/^(\s*)<\?xml\s[^>]*>/, "$1");
  const root = parse(text);
  const [graph, ...others] = childrenOf(root, "graph");
  if (!graph) throw new Error("the GraphML has no <graph>");
  builder.warnOf(others.length, "further graph was", "further graphs were", "ignored");

  const explain = (element: XmlElement | undefined, fault: unknown): Error =>
    placed(lineAt(text, element?.start ?? 0), fault);
  function forEach(elements: XmlElement[], visit: (element: XmlElement) => void): void {
    for (const element of elements) {
      try {
        visit(element);
      } catch (fault) {
        throw explain(element, fault);
      }
    }
  }

  forEach(within(graph, "hyperedge"), () => {
    throw new Error("hyperedges are not read");
  });
  const keys = new Map(
    childrenOf(root, "key").map((element) => [element.attributes.id, keyOf(element)]),
  );
  const defaults = [...keys.values()].filter(
    (key) => key.domain !== "edge" && key.domain !== "graph" && key.fallback !== undefined,
  );
  const nodes = within(graph, "node");
  const attributes = new Attributes();
  forEach(nodes, (node) => {
    const vertex = builder.listed(required(node, "id"));
    const values = new Map(defaults.map((key) => [key.name, key.fallback ?? ""]));
    for (const data of childrenOf(node, "data")) {
      const key = keys.get(data.attributes.key);
      if (key?.domain !== "edge") values.set(key?.name ?? required(data, "key"), data.text);
    }
    for (const [name, value] of values) attributes.add(vertex, name, value);
  });
  attributes.weigh(builder, (vertex, fault) => explain(nodes[vertex], fault));

  let undeclared = 0;
  forEach(within(graph, "edge"), (edge) => {
    const [from = 0, to = 0] = ["source", "target"].map((end) => {
      if (!builder.has(required(edge, end))) undeclared++;
      return builder.named(required(edge, end));
    });
    builder.addEdge(from, to);
    const names = childrenOf(edge, "data").map(
      ({ attributes: { key } }) => keys.get(key)?.name ?? key,
    );
    if (names.some((name) => name?.toLowerCase() === "weight")) builder.ignoreEdgeWeight();
  });
  builder.warnOf(undeclared, "vertex occurs", "vertices occur", "only in edges");
}

function parse(text: string): XmlElement {
  const rootName = /<(?:[\w.-]+:)?([\w.-]+)[\s>/]/.exec(text.replace(/<!--.*?(-->|$)/gs, ""))?.[1];
  if (rootName !== "graphml") {
    throw new NotAGraph(`of XML formats only GraphML is read, and this is <${rootName ?? ""}>`);
  }
  checkDepth(text);
  try {
    // The parser passes over a DOCTYPE: it neither fetches it nor expands its entities.
    return parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (fault) {
    if (!(fault instanceof XmlError)) throw fault;
    const [cause] = fault.message.split(" (line ");
    throw new Error(`line ${fault.line}: the XML is not well formed: ${cause}`);
  }
}

/** Before parsing, because the parser recurses. */
function checkDepth(text: string): void {
  const marks =
    /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|(<[^!?/](?:[^<>"']|"[^<"]*"|'[^<']*')*>)|(<\/)/gs;
  let depth = 0;
  for (const [, opening, closing] of text.matchAll(marks)) {
    if (opening && !opening.endsWith("/>")) checkNesting(++depth);
    if (closing) depth--;
  }
}

function childrenOf(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (child.name === name || child.name.endsWith(`:${name}`)),
  );
}

/** Also those of the graphs nested in its nodes. */
function within(graph: XmlElement, name: string): XmlElement[] {
  const nested = childrenOf(graph, "node").flatMap((node) => childrenOf(node, "graph"));
  return childrenOf(graph, name).concat(nested.flatMap((inner) => within(inner, name)));
}

function keyOf(element: XmlElement): Key {
  const { id = "", for: domain = "all", "attr.name": name = id } = element.attributes;
  return { name, domain, fallback: childrenOf(element, "default")[0]?.text };
}

function required(element: XmlElement, attribute: string): string {
  const value = element.attributes[attribute];
  if (value === undefined) throw new Error(`<${element.name}> has no ${attribute}`);
  return value;
}
