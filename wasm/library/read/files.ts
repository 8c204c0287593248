import type { Input } from "../types/graph.js";
import { decompress, type Entry, entriesOf, isTar, isZip } from "./archives/index.js";
import { fromUnicode, unfenced } from "./encoding.js";
import { NotAGraph } from "./faults.js";
import { checkSize, checkZipSize } from "./limits.js";
import type { Table } from "./table/table.js";

/** One input, or one entry of an archive. */
export interface SourceFile {
  readonly name: string;
  /** Whether it came along with others, and may well be no graph. */
  readonly incidental: boolean;
  /** Unpacks on each call, so that an archive's entries are never all in memory at once. */
  content(): Promise<Uint8Array>;
  /** For a sheet of a workbook, which has rows in place of content. */
  readonly sheet?: { readonly workbook: string; table(): Table };
}

/** What systems and authors leave beside their data. */
const clutter =
  /(^|[/\\])(\.[^/\\]+|(readme|licen[cs]e|copying|changelog|makefile)(\.\w+)?)$|\.(md|html?|pdf|tex|bib|py|sh|jl|r|c|cpp|h|java|js|ini|log)$/i;

/** Containers that are not opened, by their first bytes. */
const foreign: readonly (readonly [RegExp, string])[] = [
  [/^7z\xbc\xaf/, "7z"],
  [/^\(\xb5\/\xfd/, "Zstandard"],
  [/^Rar!/, "RAR"],
];
const spreadsheet = "this is a spreadsheet's own format; save it as xlsx or CSV";

export function nameOf(input: Input): string {
  const named = typeof input === "object" && input !== null && "name" in input;
  return named && typeof input.name === "string" ? input.name : "";
}

/** The input itself, or the entries of the archive that it is. */
export async function filesIn(input: Input): Promise<SourceFile[]> {
  const name = nameOf(input);
  const bytes = await bytesOf(input);
  const incidental = typeof input === "object" && "inFolder" in input && input.inFolder === true;
  // Unpacked to see whether it is a tar. That copy serves the first reading, and is then let go.
  const unpacked = incidental && clutter.test(name) ? [] : [await decompress(bytes)];
  const entries = unpacked[0] && (await entriesOf(unpacked[0]));
  if (!entries) return [sourceFile(name, incidental, () => unpacked.pop() ?? bytes)];

  if (entries.some(({ path }) => /^(xl\/workbook\.bin|content\.xml)$/.test(path))) {
    throw new NotAGraph(spreadsheet);
  }
  if (entries.some(({ path }) => path === "xl/workbook.xml"))
    return sheetsIn(entries, name, incidental);
  const files = entries.map(async ({ path, unpack }) => {
    const file = sourceFile(path, true, unpack);
    if (!/\.xls[xm]$/i.test(path) || clutter.test(path)) return [file];
    const open = async () => sheetsIn((await entriesOf(unpack())) ?? [], path, true);
    return open().catch((fault) => [{ ...file, content: () => Promise.reject(fault) }]);
  });
  return (await Promise.all(files)).flat();
}

/** A workbook's only sheet goes by the workbook's name. */
async function sheetsIn(
  entries: readonly Entry[],
  workbook: string,
  incidental: boolean,
): Promise<SourceFile[]> {
  const sheets = (await import("./table/sources/xlsx.js")).sheetsOf(entries);
  return sheets.map(({ name, table }) => ({
    name: sheets.length === 1 ? workbook : [workbook, name].filter(Boolean).join("/"),
    incidental,
    content: async () => new Uint8Array(),
    sheet: { workbook, table },
  }));
}

function sourceFile(name: string, incidental: boolean, load: () => Uint8Array): SourceFile {
  async function content(): Promise<Uint8Array> {
    if (incidental && clutter.test(name)) {
      throw new NotAGraph("it is not a graph");
    }
    const bytes = await decompress(load());
    checkSize(bytes.length);
    refuseContainers(bytes);
    return unfenced(fromUnicode(bytes));
  }
  return { name, incidental, content };
}

function refuseContainers(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith("\xd0\xcf\x11\xe0")) throw new NotAGraph(spreadsheet);
  if (isZip(bytes) || isTar(bytes)) {
    throw new NotAGraph("an archive in an archive is not opened; unpack it first");
  }
  const kind = foreign.find(([mark]) => mark.test(start))?.[1];
  if (kind) throw new NotAGraph(`the ${kind} format is not opened; unpack it first`);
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
    const zip = isZip(await bytesOf(await input.slice(0, 4).arrayBuffer()));
    (zip ? checkZipSize : checkSize)(input.size);
    return new Uint8Array(await input.arrayBuffer());
  }
  if (input?.content !== undefined) return bytesOf(input.content);
  throw new Error("an input must be text, bytes, a file, or an object with a name and content");
}
