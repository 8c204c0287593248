export type SolutionFormat = "list" | "kamis" | "pace" | "dimacs" | "csv" | "table";
export type GraphFormat = "dimacs" | "metis" | "graphml" | "json" | "csv" | "lp";

/** Each format that a solution can be written in, with its name for people. */
export const solutionFormats: Readonly<Record<SolutionFormat, string>> = {
  list: "One label a line",
  kamis: "KaMIS: 0 or 1 for each vertex",
  pace: "PACE vertex cover",
  dimacs: "DIMACS solution",
  csv: "CSV: label and weight",
  table: "CSV: every vertex, and what blocks it",
};

/** Each format that a graph can be written in. One without `labels` numbers the vertices from 1. */
export const graphFormats: Readonly<
  Record<GraphFormat, { name: string; extension: string; labels: boolean }>
> = {
  dimacs: { name: "DIMACS", extension: "clq", labels: false },
  metis: { name: "METIS", extension: "graph", labels: false },
  graphml: { name: "GraphML", extension: "graphml", labels: true },
  json: { name: "Node-link JSON", extension: "json", labels: true },
  csv: { name: "CSV edge table", extension: "csv", labels: true },
  lp: { name: "Integer program (LP)", extension: "lp", labels: true },
};
