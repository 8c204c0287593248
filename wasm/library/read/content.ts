// Finds out what a file holds, and hands it to the reader for that.
import type { Format, ReadOptions } from "../types/graph.js";
import type { TableView } from "../types/table.js";
import type { Builder } from "./builder.js";
import { documentFormat, readDocument } from "./documents/index.js";
import { NotAGraph, unknownFormat } from "./faults.js";
import type { SourceFile } from "./files.js";
import { formats } from "./formats.js";
import { openJson } from "./json/json.js";
import type { Suspicion } from "./table/question.js";
import { textTable } from "./table/sources/text.js";
import type { Table } from "./table/table.js";
import { asPlain, asUtf8 } from "./utf8.js";

export interface Added {
  readonly format: Format;
  readonly suspicion?: Suspicion;
}

/** Formats that are known only by their shape, which a table may have by chance. */
const shapeless: readonly (Format | undefined)[] = [undefined, "csv", "edge-list", "metis"];

/** The flag of a choice that only a table can follow, if one was made. */
function tableFlag({ layout, columns, where, conflict }: ReadOptions): string | undefined {
  return Object.entries({ layout, columns, where, conflict }).find(
    ([, value]) => value?.length,
  )?.[0];
}

function checkNoTableFlag(format: Format, options: ReadOptions): void {
  const flag = tableFlag(options);
  if (flag) throw new Error(`--${flag} is for tables, and this file is read as ${formats[format]}`);
}

/** `show` gets the look of a table, also where reading it then fails. */
export async function addContent(
  bytes: Uint8Array,
  file: SourceFile,
  builder: Builder,
  show: (view: TableView) => void,
): Promise<Added> {
  const { options } = builder;
  const { incidental, sheet } = file;
  const asked = tableFlag(options) !== undefined;
  async function addTable(table: Table, format: Format, detected = true): Promise<Added> {
    const { readTable } = await import("./table/read-table.js");
    const plain = format === "edge-list";
    const trust = detected ? (incidental && !plain ? "little" : "full") : "none";
    const readPlainly = plain ? () => builder.read(format) : undefined;
    return { format, suspicion: readTable(table, builder, { trust, readPlainly, show }) };
  }
  if (sheet) return addTable(sheet.table(), "xlsx");

  const document = documentFormat(bytes, options.format, incidental);
  if (document) {
    checkNoTableFlag(document, options);
    await readDocument(document, bytes, builder, options);
    builder.labelledByColumn = true;
    return { format: document };
  }

  // The start of a large table or JSON text tells its format, which spares the engine a copy of it.
  const early = bytes.length > 1 << 22 && builder.load(bytes.subarray(0, 1 << 20));
  const copied = !((early === "csv" || early === "json") && (options.format ?? early) === early);
  let detected = copied ? builder.load(bytes) : builder.detected;
  let utf8 = bytes;
  const binary = bytes.subarray(0, 4096).filter((byte) => byte < 7).length > 2 && !detected;
  if ((options.format ?? detected) !== "dimacs-binary" && !binary) {
    utf8 = asUtf8(bytes, (warning) => builder.warn(warning));
    const plain = copied ? asPlain(utf8) : bytes;
    if (plain !== bytes) detected = builder.load(plain);
  }
  // A chosen format is for the graphs in an archive, and not for what lies beside them.
  const chosen = detected || !incidental ? options.format : undefined;
  const format = chosen ?? detected;
  if (!format && binary) throw new NotAGraph(unknownFormat);
  if (format === "xlsx") throw new Error("the file is not a workbook");

  if (format === "json") {
    const json = openJson(utf8);
    if (typeof json !== "function") return addTable(json, format);
    checkNoTableFlag(format, options);
    json(builder);
    builder.labelledByColumn = true;
    return { format };
  }
  const loose = detected === "edge-list" || detected === "metis";
  if (format === "edge-list" && (!chosen || asked)) return addTable(textTable(utf8, true), format);
  if (!format || format === "csv" || (asked && !chosen && shapeless.includes(format))) {
    return addTable(textTable(utf8, loose), "csv", format !== undefined);
  }
  checkNoTableFlag(format, options);
  builder.read(format);
  return { format };
}

/** For a file of weights, or one that may be a node table. */
export async function tableIn(file: SourceFile, warn: (text: string) => void): Promise<Table> {
  if (file.sheet) return file.sheet.table();
  const utf8 = asUtf8(await file.content(), warn);
  if (!/^\s*[[{]/.test(new TextDecoder().decode(utf8.subarray(0, 64)))) return textTable(utf8);
  const json = openJson(utf8);
  if (typeof json === "function") throw new Error("it is a graph, not a table of weights");
  return json;
}
