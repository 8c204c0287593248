import type { Format, SolutionFormat } from "../types/graph.js";

/** Each format that can be read, with its name for people. */
export const formats: Readonly<Record<Format, string>> = {
  dimacs: "DIMACS",
  "dimacs-binary": "DIMACS binary",
  metis: "METIS",
  pace: "PACE",
  "matrix-market": "Matrix Market",
  "edge-list": "Edge list",
  csv: "CSV or TSV table",
  xlsx: "Excel sheet",
  graph6: "graph6",
  sparse6: "sparse6",
  graphml: "GraphML",
  gexf: "GEXF",
  gml: "GML",
  dot: "DOT",
  json: "JSON",
  pajek: "Pajek",
};

/** In the order of their enumeration in engine/formats/write.hpp. */
export const solutionFormats: Readonly<Record<SolutionFormat, string>> = {
  list: "One label a line",
  kamis: "KaMIS: 0 or 1 for each vertex",
  pace: "PACE vertex cover",
  dimacs: "DIMACS solution",
  csv: "CSV: label and weight",
};
