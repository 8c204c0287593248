import { type Engine, loadEngine, unwrap } from "../engine.js";
import type { InstanceHandle } from "../read/bindings.js";
import { excerpt } from "../read/faults.js";
import { loadGraph } from "../read/instance.js";
import { labelOf } from "../read/labels.js";
import type { Graph, WeightRule } from "../types/graph.js";
import type { Result, Settings } from "../types/solve.js";
import { type GraphFormat, graphFormats, type SolutionFormat, solutionFormats } from "./formats.js";
import { csvLines, graphmlLines, jsonLines, metisLines } from "./graph-files.js";
import { programLines } from "./integer-program.js";
import { Listing } from "./listing.js";

const writers = {
  metis: metisLines,
  graphml: graphmlLines,
  json: jsonLines,
  csv: csvLines,
  lp: programLines,
};

export async function writeSolution(
  graph: Graph,
  result: Result,
  format: SolutionFormat,
): Promise<string> {
  checkFormat(format, solutionFormats);
  return withInstance(graph, result.settings?.weights, (engine, instance) => {
    const vertices = new Map<string, number>();
    for (let vertex = 0; vertex < graph.vertices; vertex++) {
      vertices.set(labelOf(graph, vertex), vertex);
    }
    const solution = Uint32Array.from(result.solution, (label) => {
      const vertex = vertices.get(label);
      if (vertex !== undefined) return vertex;
      throw new Error(`The result is for another graph: there is no vertex ${excerpt(label)}`);
    });
    return engine.writeSolution(instance, solution, result.problem ?? "independent-set", format);
  });
}

export async function writeGraph(
  graph: Graph,
  format: GraphFormat,
  settings: Settings,
): Promise<string> {
  checkFormat(format, graphFormats);
  const kept = settings.loops === "ignore" ? await withoutLoops(graph) : graph;
  return withInstance(kept, settings.weights, (engine, instance) => {
    if (format === "dimacs") return engine.writeDimacs(instance);
    return textOf(writers[format](new Listing(unwrap(instance.export()), graph), settings));
  });
}

function checkFormat(format: string, formats: object): void {
  if (Object.hasOwn(formats, format)) return;
  throw new Error(`The format must be one of ${Object.keys(formats).join(", ")}`);
}

/** A graph's own edges may hold loops too, which the engine's do not. */
async function withoutLoops(graph: Graph): Promise<Graph> {
  const { edges } = await withInstance(graph, "unit", (_, instance) => instance.export());
  return { ...graph, edges, loops: [] };
}

async function withInstance<Value>(
  graph: Graph,
  weights: WeightRule | undefined,
  use: (engine: Engine, instance: InstanceHandle) => Value | Error,
): Promise<Value> {
  const engine = await loadEngine();
  const instance = loadGraph(engine, graph, weights, true);
  try {
    return unwrap(use(engine, instance));
  } finally {
    instance.delete();
  }
}

/** Joins as it goes, because millions of short strings would fill the heap. */
function textOf(lines: Iterable<string>): string {
  const longest = 500e6; // About the longest string that V8 holds.
  let text = "";
  let batch: string[] = [];
  for (const line of lines) {
    if (batch.push(line, "\n") < 1 << 14) continue;
    text += batch.join("");
    batch = [];
    if (text.length > longest) throw new Error("The text would be past the limit of 500 MB");
  }
  return text + batch.join("");
}
