import type { Graph } from "mwis-dd";
import { realDensity } from "../charts/series.js";
import { baseName, counted } from "../controls/format.js";
import { comparedGraphs, graphsReady, sources } from "../state/graphs.js";
import { notify } from "../state/notices.js";
import { settings } from "../state/settings.js";
import type { Plan } from "./comparison.js";
import { named, withUniqueNames } from "./configuration.js";
import { type Extent, paperPlan } from "./paper.js";
import { resume, running } from "./runner.js";
import { addComparison } from "./saved.js";
import { setup } from "./setup.js";

/** Without a limit, one hard graph would hold up all the others. */
export const DEFAULT_TIME_LIMIT = 60;

function start(title: string, plan: Plan): void {
  if (running.value) notify("A comparison is running. Stop it to start another.");
  else void resume(addComparison({ title, plan, results: [] }));
}

export function repeatPaper(extent: Extent): void {
  start(`The paper's experiment (${extent})`, paperPlan(extent));
}

/** The search takes longer the more vertices an independent set can hold. */
function expectedEffort(graph: Graph, clique: boolean): number {
  const edges = graph.edges.length / (graph.edges instanceof Uint32Array ? 2 : 1);
  const density = realDensity({ vertices: graph.vertices, edges });
  return graph.vertices * (clique ? density : 1 - density);
}

/** Runs the ticked graphs, the quickest first, so that the charts fill early. */
export async function compareTicked(): Promise<void> {
  await graphsReady();
  const { problem, weights, loops, width, timeLimit = DEFAULT_TIME_LIMIT } = settings.value;
  const { configurations, repeat } = setup.value;
  const graphs = comparedGraphs.value
    .map((entry) => ({ ...entry, effort: expectedEffort(entry.graph, problem === "clique") }))
    .sort((a, b) => a.effort - b.effort);
  const [first] = graphs;
  if (!first) return notify("Add a graph, or tick one in the list, to compare strategies on it.");
  if (configurations.length === 0) return notify("Add a strategy to compare.");
  const source = sources.value.find(({ id }) => graphs.every(({ sourceId }) => sourceId === id));
  const others = graphs.length > 1 ? ` and ${counted(graphs.length - 1, "other graph")}` : "";
  const title = source && others ? source.title : baseName(first.name) + others;
  start(title, {
    graphs: withUniqueNames(graphs.map(({ id, name }) => ({ id, name }))),
    configurations: named(configurations),
    settings: { problem, weights, loops, width, timeLimit },
    repeat,
  });
}
