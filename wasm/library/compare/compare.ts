import { perform } from "#perform";
import { checkOption } from "../options/check.js";
import { median } from "../records/summary.js";
import { type Outcome, withLabels } from "../solve/outcome.js";
import type { Graph } from "../types/graph.js";
import type { Cell, CompareOptions, Result } from "../types/solve.js";
import { type Column, columnsOf } from "./plan.js";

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
  { repeat = 1, signal }: CompareOptions,
): AsyncGenerator<[Result, Cell]> {
  const open = new Set(entries);
  while (open.size > 0) {
    for (const entry of open) {
      const timing = await perform("measure", [graph, entry.settings], { signal });
      if (signal?.aborted) return;
      entry.timings.push(timing);
      if (timing.status === "optimal" && entry.timings.length < repeat) continue;
      open.delete(entry);
      yield [recordOf(graph, entry, timing), entry.cell];
    }
  }
}

/** As `compare`, but a graph that cannot be solved goes to `onRefused` and the rest go on. */
export async function compareEach(
  graphs: readonly Graph[],
  options: CompareOptions,
  onRefused: (error: unknown, graph: Graph) => void,
): Promise<Result[]> {
  const { strategies, repeat, skip, signal, onResult, onProgress, ...shared } = options;
  checkOption("repeat", repeat);
  const columns = columnsOf(strategies, shared);
  const rows = graphs.map((graph, index) => ({
    graph,
    entries: columns
      .map(
        (column, configuration): Entry => ({
          ...column,
          cell: { graph: index, configuration },
          timings: [],
        }),
      )
      .filter(({ cell }) => !skip?.(cell)),
  }));
  const total = rows.reduce((sum, { entries }) => sum + entries.length, 0);
  const results: Result[] = [];
  const cold = new Set(columns.map(({ settings }) => settings));
  onProgress?.({ done: 0, total });

  for (const { graph, entries } of rows) {
    if (signal?.aborted) break;
    try {
      const unused = entries
        .map(({ settings }) => settings)
        .filter((settings) => cold.has(settings));
      if (unused.length > 0) await perform("warmUp", [graph, unused], { signal });
      for (const settings of unused) cold.delete(settings);
      for await (const [result, cell] of timeGraph(graph, entries, options)) {
        results.push(result);
        onResult?.(result, cell);
        onProgress?.({ done: results.length, total });
      }
    } catch (error) {
      onRefused(error, graph);
    }
  }
  return results;
}

/** Times every graph under every configuration, one solve at a time and after warming up. */
export function compare(graphs: readonly Graph[], options: CompareOptions): Promise<Result[]> {
  return compareEach(graphs, options, (error) => {
    throw error;
  });
}
