import type { Format } from "../types/graph.js";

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
