import { messageOf } from "../errors.js";
import type { Graph, ReadOptions } from "../types/graph.js";
import type { TableView } from "../types/table.js";
import type { GraphBindings } from "./bindings.js";
import { Builder } from "./builder.js";
import { addContent, tableIn } from "./content.js";
import { encodePlain } from "./encoding.js";
import { NotAGraph, placed } from "./faults.js";
import type { SourceFile } from "./files.js";
import { limits } from "./limits.js";
import { takeOut, toGraph } from "./plain.js";
import { slipsAmong } from "./table/spellings.js";

export interface Reading {
  readonly engine: GraphBindings;
  readonly options: ReadOptions;
  readonly weightsFile?: SourceFile;
}

/** A graph, or what kept a file, or one line of a file of many, from being one. */
export type Outcome = { readonly name: string } & (
  | { readonly graph: Graph }
  | { readonly fault: unknown; readonly table?: TableView }
);

/** The graphs of one file: one, except in graph6 and sparse6. Only a crash of the engine rejects. */
export async function readFile(file: SourceFile, reading: Reading): Promise<Outcome[]> {
  try {
    const content = await file.content();
    const outcome = await readContent(content, file, reading);
    const source = "graph" in outcome ? outcome.graph.source : undefined;
    if (source?.format === "graph6" || source?.format === "sparse6") {
      return await readEachLine(content, outcome, file, reading);
    }
    const flawed = !reading.options.format && (!source || source.warnings.length > 0);
    return [(flawed && outcome.metis && (await asNeighbours(content, file, reading))) || outcome];
  } catch (fault) {
    if (fault instanceof WebAssembly.RuntimeError) throw fault;
    return [{ name: file.name, fault }];
  }
}

/** Lists of neighbours pass for METIS with flaws, if their first row has two or three numbers. */
async function asNeighbours(content: Uint8Array, file: SourceFile, reading: Reading) {
  const outcome = await readContent(content, file, {
    ...reading,
    options: { ...reading.options, format: "csv" },
  });
  const table = "graph" in outcome ? outcome.graph.source?.table : undefined;
  return table?.layout === "neighbours" ? outcome : undefined;
}

async function readEachLine(
  content: Uint8Array,
  first: Outcome,
  file: SourceFile,
  reading: Reading,
): Promise<Outcome[]> {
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
    const each =
      outcomes.length === 0
        ? first
        : await readContent(encodePlain(line), file, { ...reading, options });
    if ("graph" in each) {
      const { graph } = each;
      outcomes.push({ name, graph });
      vertices += graph.vertices;
      edges += graph.edges instanceof Uint32Array ? graph.edges.length / 2 : graph.edges.length;
    } else
      outcomes.push({
        name,
        fault: messageOf(each.fault).replace(/^line 1\b/, `line ${index + 1}`),
      });
    if (vertices + outcomes.length > limits.vertices || edges > limits.edges) {
      throw new Error(
        "together the graphs are past the limit of 5 million vertices or 25 million edges",
      );
    }
  }
  return outcomes.length === 1 ? [first] : outcomes;
}

async function readContent(
  bytes: Uint8Array,
  file: SourceFile,
  reading: Reading,
): Promise<Outcome & { metis: boolean }> {
  const { engine, options, weightsFile } = reading;
  if (!file.sheet && bytes.every((byte) => byte === 32 || (byte >= 9 && byte <= 13))) {
    throw new NotAGraph("the file is empty");
  }
  const builder = new Builder(engine, options);
  const about = () => ({ name: file.name, metis: builder.detected === "metis" });
  let table: TableView | undefined;
  try {
    const { format, suspicion } = await addContent(bytes, file, builder, (view) => {
      table = view;
    });
    const ownVertices = builder.size();
    if (weightsFile) await addWeights(weightsFile, builder);
    const built = takeOut(builder.finish());
    const { weightsFrom, weightColumns, fullRange, warnings, labels } = built;
    const gaps = Array.isArray(labels) || (labels.at(-1) ?? 0) > labels.length;
    const doubt = suspicion?.({ vertices: ownVertices, edges: built.edges.length / 2, gaps });
    if (doubt instanceof Error) throw doubt;
    if (doubt) warnings.push(doubt);
    const slips = (table || weightsFile) && Array.isArray(labels) && slipsAmong(labels);
    if (slips) warnings.push(slips);
    const source = {
      format,
      weightsFrom,
      weightColumns,
      warnings,
      ...(fullRange && { fullRange }),
      ...(table && { table }),
    };
    const drawn = built.coordinates.map(Number.parseFloat);
    // NetworkX writes zeros for a graph that has no drawing.
    const count = drawn.some(Boolean) ? drawn.length : 0;
    for (let at = 0; at < count; at += 2) {
      builder.places.set(at / 2, drawn[at] ?? NaN, drawn[at + 1] ?? NaN);
    }
    const places = builder.places.coordinatesOf(labels);
    const coordinates = places && { coordinates: options.packed ? places : Array.from(places) };
    return { ...about(), graph: { ...toGraph(built, options.packed), ...coordinates, source } };
  } catch (fault) {
    if (fault instanceof WebAssembly.RuntimeError) throw fault;
    return { ...about(), fault, table };
  } finally {
    builder.delete();
  }
}

async function addWeights(file: SourceFile, builder: Builder): Promise<void> {
  const name = file.name || "the weights file";
  const { readWeights } = await import("./table/weights/weights.js");
  try {
    readWeights(
      await tableIn(file, (warning) => builder.warn(`${name}: ${warning}`)),
      name,
      builder,
    );
  } catch (fault) {
    throw placed(name, fault);
  }
}
