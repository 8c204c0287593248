import { loadEngine } from "../engine.js";
import { messageOf } from "../errors.js";
import { checkOption } from "../options/check.js";
import type { Batch, Graph, Input, ReadOptions } from "../types/graph.js";
import { NodeTable, NotAGraph, placed } from "./faults.js";
import { type Outcome, type Reading, readFile } from "./file.js";
import { filesIn, nameOf, type SourceFile } from "./files.js";
import { nodeTableFor } from "./pairing.js";

export async function readGraph(input: Input, options: ReadOptions = {}): Promise<Graph> {
  const { graphs, refused } = await readGraphs([input], options);
  const [graph] = graphs;
  if (!graph) {
    const { name, message } = refused[0] ?? { name: "", message: "it is not a graph" };
    throw name ? placed(name, message) : new Error(message);
  }
  const total = graphs.length + refused.length;
  if (total === 1 || !graph.source) return graph;
  const warnings = [
    ...graph.source.warnings,
    `this is one of ${total} graphs; readGraphs gives all`,
  ];
  return { ...graph, source: { ...graph.source, warnings } };
}

export async function readGraphs(
  inputs: readonly Input[],
  options: ReadOptions = {},
): Promise<Batch> {
  if (!Array.isArray(inputs)) throw new Error("readGraphs takes a list of inputs");
  for (const name of ["format", "weights", "weightColumn", "round", "vertices"] as const) {
    if (options[name] !== undefined) checkOption(name, options[name]);
  }
  const reading = { engine: await loadEngine(), options, weightsFile: await weightsOf(options) };

  const found = new Map<SourceFile, Outcome[]>();
  for (const input of inputs) {
    const files = await filesIn(input).catch((fault) => [failed(input, fault)]);
    for (const file of files) found.set(file, await attempt(file, reading));
    const isZip = files.length !== 1 || files[0]?.name !== nameOf(input);
    if (isZip && files.every((file) => isStray(file, found.get(file)?.[0]))) {
      const zip = failed(input, new NotAGraph("the zip holds no graph in a known format"));
      found.set(zip, await attempt(zip, reading));
    }
  }
  if (!reading.weightsFile) await pairTables(found, reading);
  return toBatch(found);
}

async function weightsOf({ weightsFile }: ReadOptions): Promise<SourceFile | undefined> {
  if (weightsFile === undefined) return undefined;
  const [file, ...others] = await filesIn(weightsFile);
  if (!file || others.length > 0) throw new Error("a zip of weights must hold exactly one file");
  return file;
}

/** Stands for an input that cannot be opened. */
function failed(input: Input, fault: unknown): SourceFile {
  const incidental = typeof input === "object" && input !== null && "inFolder" in input;
  return {
    name: nameOf(input),
    incidental: incidental && input.inFolder === true,
    content: () => Promise.reject(fault),
  };
}

async function attempt(file: SourceFile, reading: Reading): Promise<Outcome[]> {
  try {
    return await readFile(file, reading);
  } catch (fault) {
    if (fault instanceof WebAssembly.RuntimeError) throw fault;
    return [{ name: file.name, fault }];
  }
}

function isStray(file: SourceFile, outcome?: Outcome): boolean {
  return file.incidental && !!outcome && "fault" in outcome && outcome.fault instanceof NotAGraph;
}

/** Reads each edge table again with its node table, which then needs no entry of its own. */
async function pairTables(found: Map<SourceFile, Outcome[]>, reading: Reading): Promise<void> {
  const edgeTables: SourceFile[] = [];
  const nodeTables: SourceFile[] = [];
  for (const [file, [outcome]] of found) {
    if (outcome && "fault" in outcome && outcome.fault instanceof NodeTable) nodeTables.push(file);
    const format = outcome && "graph" in outcome ? outcome.graph.source?.format : undefined;
    if (format === "csv" || format === "edge-list") edgeTables.push(file);
  }
  for (const file of edgeTables) {
    const weightsFile = nodeTableFor(file, edgeTables, nodeTables);
    if (!weightsFile) continue;
    found.set(file, await attempt(file, { ...reading, weightsFile }));
    found.delete(weightsFile);
  }
}

function toBatch(found: Map<SourceFile, Outcome[]>): Batch {
  const graphs: Graph[] = [];
  const refused: { name: string; message: string }[] = [];
  const skipped: string[] = [];
  const uses = new Map<string, number>();
  for (const [file, outcomes] of found) {
    for (const outcome of outcomes) {
      const { name } = outcome;
      if ("graph" in outcome) {
        const use = (uses.get(name) ?? 0) + 1;
        uses.set(name, use);
        const distinct = use === 1 ? name : `(${use}) ${name}`;
        graphs.push(name ? { ...outcome.graph, name: distinct } : outcome.graph);
      } else if (isStray(file, outcome)) skipped.push(name);
      else refused.push({ name, message: messageOf(outcome.fault) });
    }
  }
  return { graphs, refused, skipped };
}
