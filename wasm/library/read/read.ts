import { loadEngine } from "../engine.js";
import { messageOf } from "../errors.js";
import { checkOption } from "../options/check.js";
import { readOptions } from "../options/reading.js";
import { checkTableOptions } from "../options/table-syntax.js";
import type { Batch, Graph, Input, ReadOptions, Refusal } from "../types/graph.js";
import { NotAGraph, placed } from "./faults.js";
import { type Outcome, readFile } from "./file.js";
import { filesIn, nameOf, type SourceFile } from "./files.js";
import { pairTables } from "./pairing.js";
import { Question } from "./table/question.js";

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
  for (const name of ["weights", ...Object.keys(readOptions)] as (keyof typeof readOptions)[]) {
    if (name !== "weightsFile") checkOption(name, options[name]);
  }
  checkTableOptions(options);
  const reading = { engine: await loadEngine(), options, weightsFile: await weightsOf(options) };

  const found = new Map<SourceFile, Outcome[]>();
  for (const input of inputs) {
    const files = await filesIn(input).catch((fault) => [failed(input, fault)]);
    for (const file of files) found.set(file, await readFile(file, reading));
    const isArchive = (files.length !== 1 || files[0]?.name !== nameOf(input)) && !files[0]?.sheet;
    if (isArchive && files.every((file) => isStray(file, found))) {
      const archive = failed(input, new NotAGraph("the archive holds no graph in a known format"));
      found.set(archive, await readFile(archive, reading));
    }
  }
  if (!reading.weightsFile) await pairTables(found, reading);
  return toBatch(found);
}

async function weightsOf({ weightsFile }: ReadOptions): Promise<SourceFile | undefined> {
  if (weightsFile === undefined) return undefined;
  const [file, ...others] = await filesIn(weightsFile);
  if (!file || others.length > 0)
    throw new Error("an archive or a workbook of weights must hold exactly one table");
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

/** It is no graph and need not be one: it came along with other files, or with a sheet that is. */
function isStray(file: SourceFile, found: Map<SourceFile, Outcome[]>): boolean {
  const [outcome] = found.get(file) ?? [];
  if (!outcome || !("fault" in outcome)) return false;
  const { fault, table } = outcome;
  const edgeless = fault instanceof NotAGraph || (fault instanceof Question && fault.edgeless);
  if (!file.sheet) return file.incidental && edgeless;
  const siblings = [...found].filter(
    ([other]) => other !== file && other.sheet?.workbook === file.sheet?.workbook,
  );
  const solved = siblings.some(([, [other]]) => other && "graph" in other);
  // Options that name columns are meant for one of the sheets.
  if (solved) return edgeless || (!!table && messageOf(fault).startsWith("there is no column"));
  return (
    edgeless &&
    (file.incidental ||
      (fault instanceof NotAGraph &&
        siblings.some(
          ([, [other]]) => other && "fault" in other && !(other.fault instanceof NotAGraph),
        )))
  );
}

function refusalOf({ name, fault, table }: Extract<Outcome, { fault: unknown }>): Refusal {
  const readings = fault instanceof Question ? fault.readings : [];
  const shown = table && !(fault instanceof NotAGraph) && { table: { ...table, readings } };
  return { name, message: messageOf(fault), ...shown };
}

function toBatch(found: Map<SourceFile, Outcome[]>): Batch {
  const graphs: Graph[] = [];
  const refused: Refusal[] = [];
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
      } else if (isStray(file, found)) skipped.push(name);
      else refused.push(refusalOf(outcome));
    }
  }
  return { graphs, refused, skipped };
}
