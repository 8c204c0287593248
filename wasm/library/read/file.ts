import type { Format, Graph, ReadOptions } from "../types/graph.js";
import type { GraphBindings } from "./bindings.js";
import { Builder } from "./builder.js";
import { documentFormat, readDocument } from "./documents/index.js";
import { decode, encodePlain, isAscii } from "./encoding.js";
import { NotAGraph, placed, unknownFormat } from "./faults.js";
import type { SourceFile } from "./files.js";
import { limits } from "./limits.js";
import { takeOut, toGraph } from "./plain.js";

export interface Reading {
  readonly engine: GraphBindings;
  readonly options: ReadOptions;
  readonly weightsFile?: SourceFile;
}

/** A graph, or what kept one line of a file of many from being one. */
export type Outcome = { readonly name: string } & ({ graph: Graph } | { fault: unknown });

type TextReader = (
  text: string,
  builder: Builder,
  incidental: boolean,
  options: ReadOptions,
) => void;

/** The formats that libraries read. Each is fetched when a file first needs it. */
const textReaders: Partial<Record<Format, () => Promise<TextReader>>> = {
  csv: async () => (await import("./table/csv.js")).readCsv,
  json: async () => (await import("./json/json.js")).readJson,
};

/** The graphs of one file: one, except in graph6 and sparse6. */
export async function readFile(file: SourceFile, reading: Reading): Promise<Outcome[]> {
  const content = await file.content();
  const graph = await readContent(content, file, reading);
  const format = graph.source?.format;
  if (format !== "graph6" && format !== "sparse6") return [{ name: file.name, graph }];

  const outcomes: Outcome[] = [];
  let vertices = 0;
  let edges = 0;
  const lines = new TextDecoder().decode(content).split(/\r{0,2}\n|\r/);
  for (const [index, line] of lines.entries()) {
    if (/^([#%]|(>>\w+<<)?$)/.test(line.trim())) continue;
    const name = `graph ${outcomes.length + 1}${file.name && ` of ${file.name}`}`;
    const options: ReadOptions = {
      ...reading.options,
      format: line.includes(":") ? "sparse6" : "graph6",
    };
    try {
      const each =
        outcomes.length === 0
          ? graph
          : await readContent(encodePlain(line), file, { ...reading, options });
      outcomes.push({ name, graph: each });
      vertices += each.vertices;
      edges += each.edges instanceof Uint32Array ? each.edges.length / 2 : each.edges.length;
    } catch (fault) {
      if (!(fault instanceof Error) || fault instanceof WebAssembly.RuntimeError) throw fault;
      outcomes.push({ name, fault: fault.message.replace(/^line 1\b/, `line ${index + 1}`) });
    }
    if (vertices + outcomes.length > limits.vertices || edges > limits.edges) {
      throw new Error(
        "together the graphs are past the limit of 5 million vertices or 25 million edges",
      );
    }
  }
  return outcomes.length === 1 ? [{ name: file.name, graph }] : outcomes;
}

async function readContent(bytes: Uint8Array, file: SourceFile, reading: Reading): Promise<Graph> {
  const { engine, options, weightsFile } = reading;
  if (bytes.every((byte) => byte === 32 || (byte >= 9 && byte <= 13))) {
    throw new NotAGraph("the file is empty");
  }
  const builder = new Builder(engine, options);
  try {
    const format = await addContent(bytes, builder, file, options);
    if (weightsFile) await addWeights(weightsFile, builder);
    builder.spellings.review(builder);
    const built = takeOut(builder.finish());
    const { weightsFrom, weightColumns, fullRange, warnings } = built;
    const source = {
      format,
      weightsFrom,
      weightColumns,
      warnings,
      ...(fullRange && { fullRange }),
    };
    const places = builder.coordinatesOf(built.labels);
    const coordinates = places && { coordinates: options.packed ? places : Array.from(places) };
    return { ...toGraph(built, options.packed), ...coordinates, source };
  } finally {
    builder.delete();
  }
}

async function addContent(
  bytes: Uint8Array,
  builder: Builder,
  file: SourceFile,
  options: ReadOptions,
): Promise<Format> {
  const chosen = options.format;
  const document = documentFormat(bytes, chosen, file.incidental);
  if (document) {
    await readDocument(document, bytes, builder, options);
    return document;
  }

  let detected = builder.load(bytes);
  let text: string | undefined;
  if ((chosen ?? detected) !== "dimacs-binary" && !isAscii(bytes)) {
    text = decode(bytes, (warning) => builder.warn(warning));
    detected = builder.load(encodePlain(text));
  }
  // A chosen format is for the graphs in an archive, and not for what lies beside them.
  const format = detected || !file.incidental ? (chosen ?? detected) : undefined;
  if (!format) throw new NotAGraph(unknownFormat);

  const readText = await textReaders[format]?.();
  if (!readText) builder.read(format);
  else readText(text ?? new TextDecoder().decode(bytes), builder, file.incidental, options);
  return format;
}

async function addWeights(file: SourceFile, builder: Builder): Promise<void> {
  const name = file.name || "the weights file";
  try {
    const { readWeights } = await import("./table/weights.js");
    const text = decode(await file.content(), (warning) => builder.warn(`${name}: ${warning}`));
    readWeights(text, name, builder);
  } catch (fault) {
    throw placed(name, fault);
  }
}
