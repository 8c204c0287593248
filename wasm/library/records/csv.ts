import Papa from "papaparse";
import type { Result } from "../types/solve.js";
import { configurationOf } from "./summary.js";

const columns: Record<string, (result: Result) => string | number> = {
  file: (result) => result.file,
  problem: (result) => result.problem,
  configuration: configurationOf,
  strategy: (result) => result.strategy,
  vertices: (result) => result.vertices,
  edges: (result) => result.edges,
  status: (result) => result.status,
  stoppedBy: (result) => result.stoppedBy ?? "",
  value: (result) => result.value,
  bound: (result) => result.bound,
  seconds: (result) => result.seconds,
  subproblems: (result) => result.stats.subproblems,
  nodes: (result) => result.stats.nodes,
  rootBound: (result) => result.stats.rootBound,
  orderingSeconds: (result) => result.stats.orderingSeconds,
  clusteringSeconds: (result) => result.stats.clusteringSeconds,
  threads: (result) => result.stats.threads,
  settings: (result) => JSON.stringify(result.settings),
  version: (result) => result.version,
};

/** What a spreadsheet would run; a negative number is not among it. */
const formula = /^(?!-\d+(\.\d+)?$)[=+\-@\t\r]/;

/** One row a result, without the solution. */
export function toCsv(results: readonly Result[]): string {
  const rows = results.map((result) => Object.values(columns).map((cell) => cell(result)));
  return `${Papa.unparse([Object.keys(columns), ...rows], { escapeFormulae: formula })}\r\n`;
}
