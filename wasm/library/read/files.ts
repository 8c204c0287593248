import type { Input } from "../types/graph.js";
import { fromUnicode, unfenced } from "./encoding.js";
import { NotAGraph } from "./faults.js";
import { checkSize } from "./limits.js";

/** One input, or one entry of a zip. */
export interface SourceFile {
  readonly name: string;
  /** Whether it came along with others, and may well be no graph. */
  readonly incidental: boolean;
  /** Unpacks on each call, so that a zip's entries are never all in memory at once. */
  content(): Promise<Uint8Array>;
}

/** What systems and authors leave beside their data. */
const clutter =
  /(^|[/\\])(\.[^/\\]+|(readme|licen[cs]e|copying|changelog|makefile)(\.\w+)?)$|\.(md|html?|pdf|tex|bib|py|sh|jl|r|c|cpp|h|java|js|ini|log)$/i;

/** Containers that are not opened, by their first bytes. */
const foreign: readonly (readonly [RegExp, string])[] = [
  [/^BZh\d1AY/, "bzip2"],
  [/^.7zXZ/s, "xz"],
  [/^7z\xbc\xaf/, "7z"],
  [/^\(\xb5\/\xfd/, "Zstandard"],
  [/^Rar!/, "RAR"],
  [/^.{257}ustar/s, "tar"],
];
const spreadsheet = "this is a spreadsheet's own format; save the sheet as CSV";

export function nameOf(input: Input): string {
  const named = typeof input === "object" && input !== null && "name" in input;
  return named && typeof input.name === "string" ? input.name : "";
}

/** The input itself, or the entries of the zip that it is. */
export async function filesIn(input: Input): Promise<SourceFile[]> {
  const name = nameOf(input);
  const bytes = await bytesOf(input);
  const incidental = typeof input === "object" && "inFolder" in input && input.inFolder === true;
  if (!isZip(bytes)) return [sourceFile(name, incidental, () => bytes)];

  const entries = (await import("./zip.js")).listZip(bytes);
  if (entries.some(({ path }) => /^(xl\/workbook\.xml|content\.xml)$/.test(path))) {
    throw new NotAGraph(spreadsheet);
  }
  return entries.map(({ path, unpack }) => sourceFile(path, true, unpack));
}

function sourceFile(name: string, incidental: boolean, load: () => Uint8Array): SourceFile {
  async function content(): Promise<Uint8Array> {
    if (incidental && clutter.test(name)) {
      throw new NotAGraph("it is not a graph");
    }
    let bytes = load();
    // Browsers sometimes save a gzip file packed a second time.
    for (let layer = 0; layer < 2 && bytes[0] === 0x1f && bytes[1] === 0x8b; layer++) {
      bytes = (await import("./inflate.js")).gunzip(bytes);
    }
    checkSize(bytes.length);
    refuseContainers(bytes);
    return unfenced(fromUnicode(bytes));
  }
  return { name, incidental, content };
}

function refuseContainers(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 262));
  if (start.startsWith("\xd0\xcf\x11\xe0")) throw new NotAGraph(spreadsheet);
  const kind = isZip(bytes) ? "nested zip" : foreign.find(([mark]) => mark.test(start))?.[1];
  if (kind) throw new NotAGraph(`the ${kind} format is not opened; unpack it first`);
}

function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

async function bytesOf(input: Input): Promise<Uint8Array> {
  if (typeof input === "string") {
    checkSize(input.length);
    return new TextEncoder().encode(input);
  }
  if (ArrayBuffer.isView(input)) {
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (input instanceof Blob) {
    if (!isZip(await bytesOf(await input.slice(0, 4).arrayBuffer()))) checkSize(input.size);
    return new Uint8Array(await input.arrayBuffer());
  }
  if (input?.content !== undefined) return bytesOf(input.content);
  throw new Error("an input must be text, bytes, a file, or an object with a name and content");
}
