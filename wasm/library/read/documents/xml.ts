import { SaxesParser } from "saxes";
import { decodeInPieces } from "../encoding.js";
import { NotAGraph, placed } from "../faults.js";
import { checkNesting } from "../limits.js";

export type XmlAttributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefixes. */
export interface XmlVisitor {
  /** The root's parent is "". */
  open(name: string, attributes: XmlAttributes, parent: string, line: number): void;
  text?(text: string): void;
  close?(name: string, parent: string): void;
}

/**
 * Visits a document as a stream, so that its size costs no memory. A fault gets its line. The parser
 * passes over a DOCTYPE: it neither fetches it nor expands its entities.
 */
export function walkXml(bytes: Uint8Array, visitor: XmlVisitor, warn: (text: string) => void) {
  const parser = new SaxesParser({ position: true, xmlns: false });
  const path: string[] = [];
  parser.on("error", ({ message }) => {
    throw new Error(`the XML is not well formed: ${message.replace(/^\d+:\d+: |\.$/g, "")}`);
  });
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    visitor.open(name, tag.attributes, path.at(-1) ?? "", parser.line);
    checkNesting(path.push(name));
  });
  parser.on("closetag", () => {
    const name = path.pop() ?? "";
    visitor.close?.(name, path.at(-1) ?? "");
  });
  if (visitor.text) {
    parser.on("text", (text) => visitor.text?.(text));
    parser.on("cdata", (text) => visitor.text?.(text));
  }

  try {
    let first = true;
    for (const piece of decodeInPieces(bytes, warn)) {
      // Anything before the declaration, even a blank line, is a fault to the parser.
      parser.write(first ? piece.replace(/^(\s*)<\?xml\s[^>]*>/, "$1") : piece);
      first = false;
    }
    if (path.length > 0)
      throw new Error(`<${path.at(-1)}> is never closed; the file may be truncated`);
    parser.close();
  } catch (fault) {
    throw fault instanceof NotAGraph ? fault : placed(`line ${parser.line}`, fault);
  }
}

export function checkRoot(name: string, expected: string): void {
  if (name === expected) return;
  throw new NotAGraph(`of XML formats only GraphML and GEXF are read, and this is <${name}>`);
}

export function required(element: string, attributes: XmlAttributes, name: string): string {
  const value = attributes[name];
  if (value === undefined) throw new Error(`<${element}> has no ${name}`);
  return value;
}
