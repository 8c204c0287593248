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
  readonly shortcut?: XmlShortcut;
}

/** An element so common and plain that runs of it are matched, at a third of the parser's cost. */
export interface XmlShortcut {
  /** One whole element, without entities. */
  readonly pattern: RegExp;
  /** How many of them the visitor has had from the parser. */
  seen(): number;
  take(match: RegExpExecArray, line: number): void;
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
      const text = first ? piece.replace(/^(\s*)<\?xml\s[^>]*>/, "$1") : piece;
      parser.write(visitor.shortcut ? writeRuns(text, parser, visitor.shortcut) : text);
      first = false;
    }
    if (path.length > 0)
      throw new Error(`<${path.at(-1)}> is never closed; the file may be truncated`);
    parser.close();
  } catch (fault) {
    throw fault instanceof NotAGraph ? fault : placed(`line ${parser.line}`, fault);
  }
}

/** The parser gets the first of each run, to show that it is no part of a comment. Returns the rest. */
function writeRuns(
  text: string,
  parser: { line: number; write(text: string): unknown },
  shortcut: XmlShortcut,
): string {
  const first = new RegExp(shortcut.pattern, "g");
  const next = new RegExp(`[ \\t\\r\\n]*${first.source}`, "y");
  let at = 0;
  for (let found = first.exec(text); found; found = first.exec(text)) {
    parser.write(text.slice(at, found.index));
    const seen = shortcut.seen();
    parser.write(found[0]);
    at = next.lastIndex = first.lastIndex;
    if (shortcut.seen() === seen) continue;
    for (let match = next.exec(text); match; match = next.exec(text)) {
      shortcut.take(match, parser.line);
      first.lastIndex = next.lastIndex;
    }
    parser.line += text.slice(at, first.lastIndex).match(/\r\n?|\n/g)?.length ?? 0;
    at = first.lastIndex;
  }
  return text.slice(at);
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
