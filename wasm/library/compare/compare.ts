import { perform } from "#perform";
import { checkOption } from "../options/check.js";
import { median } from "../records/summary.js";
import { engineOptions } from "../solve/engine-options.js";
import { type Outcome, withLabels } from "../solve/outcome.js";
import type { Cell, CompareOptions } from "../types/compare.js";
import type { Graph } from "../types/graph.js";
import type { Result } from "../types/solve.js";
import { Pace } from "./pace.js";
import { type Column, checkColumns, columnsOf } from "./plan.js";

interface Entry extends Column {
  readonly cell: Cell;
  readonly timings: Outcome[];
}

/** The timing nearest the median lends the record its breakdown of the time. */
function recordOf(graph: Graph, { name, timings }: Entry, last: Outcome): Result {
  const kept = last.status === "stopped" ? [last] : timings;
  const samples = kept.map((timing) => timing.seconds);
  const seconds = median(samples);
  const distance = (timing: Outcome) => Math.abs(timing.seconds - seconds);
  const typical = kept.reduce((best, next) => (distance(next) < distance(best) ? next : best));
  return { ...withLabels(graph, typical), seconds, configuration: name, samples };
}

/** Takes turns among a graph's configurations, so that drift in the machine hits all alike. */
async function* timeGraph(
  graph: Graph,
  entries: readonly Entry[],
  pace: Pace,
  { repeat = 1, signal, onRun }: CompareOptions,
): AsyncGenerator<[Result, Cell]> {
  const open = new Set(entries);
  while (open.size > 0) {
    for (const entry of open) {
      onRun?.({ file: graph.name ?? "", configuration: entry.name, ...pace.estimate() });
      const start = performance.now();
      const timing = await perform("measure", [graph, entry.settings], { signal });
      if (signal?.aborted) return;
      pace.record(graph, (performance.now() - start) / 1000);
      entry.timings.push(timing);
      if (timing.status === "optimal" && entry.timings.length < repeat) continue;
      open.delete(entry);
      yield [recordOf(graph, entry, timing), entry.cell];
    }
  }
}

/** Why some configuration cannot run on a graph: it names a vertex that the graph lacks. */
function misfitOf(graph: Graph, columns: readonly Column[]): unknown {
  try {
    for (const { settings } of columns) engineOptions(graph, settings);
    return undefined;
  } catch (error) {
    return error;
  }
}

async function prepare(graphs: readonly Graph[], options: CompareOptions) {
  const { strategies, repeat, skip, signal, onResult, onProgress, onRun, onRefused, ...shared } =
    options;
  checkOption("repeat", repeat);
  const columns = columnsOf(strategies, shared);
  await checkColumns(columns);
  const rows = graphs.map((graph, index) => {
    const entries = columns
      .map((column, configuration): Entry => {
        return { ...column, cell: { graph: index, configuration }, timings: [] };
      })
      .filter(({ cell }) => !skip?.(cell));
    return { graph, entries, misfit: misfitOf(graph, entries) };
  });
  return { columns, rows, shared };
}

/** Runs nothing, and rejects if an option or a configuration is wrong, or no graph suits them. */
export async function checkComparison(
  graphs: readonly Graph[],
  options: CompareOptions,
): Promise<void> {
  const { rows } = await prepare(graphs, options);
  const [first] = rows;
  if (first && rows.every(({ misfit }) => misfit)) throw first.misfit;
}

function rethrow(error: unknown): never {
  throw error;
}

/** Times every graph under every configuration, one solve at a time and after warming up. */
export async function compare(
  graphs: readonly Graph[],
  options: CompareOptions,
): Promise<Result[]> {
  const { repeat = 1, signal, onResult, onProgress, onRefused = rethrow } = options;
  const { columns, rows, shared } = await prepare(graphs, options);
  const pace = new Pace(shared, 3 * columns.length * repeat);
  let total = 0;
  for (const { graph, entries, misfit } of rows) {
    if (misfit) onRefused(misfit, graph);
    else {
      total += entries.length;
      pace.expect(graph, entries.length * repeat);
    }
  }
  const results: Result[] = [];
  const cold = new Set(columns.map(({ settings }) => settings));
  onProgress?.({ done: 0, total });

  for (const { graph, entries } of rows.filter(({ misfit }) => !misfit)) {
    if (signal?.aborted) break;
    try {
      const unused = entries
        .map(({ settings }) => settings)
        .filter((settings) => cold.has(settings));
      if (unused.length > 0) await perform("warmUp", [graph, unused], { signal });
      for (const settings of unused) cold.delete(settings);
      for await (const [result, cell] of timeGraph(graph, entries, pace, options)) {
        results.push(result);
        onResult?.(result, cell);
        onProgress?.({ done: results.length, total });
      }
    } catch (error) {
      onRefused(error, graph);
    }
    for (const { timings } of entries) pace.expect(graph, timings.length - repeat);
  }
  return results;
}
