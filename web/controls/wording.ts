import { sentenceCase } from "./format.js";

const NAMES = new Map([
  ["file", "From the file"],
  ["unit", "All 1"],
  ["mod100", "mod100 (paper)"],
  ["mod200", "mod200"],
  ["min", "MIN"],
  ["cds", "CDS"],
  ["sort-obj", "SortObj"],
  ["kmeans", "k-means"],
  ["cover", "Clique cover"],
  ["dimacs", "DIMACS"],
  ["dimacs-binary", "DIMACS binary"],
  ["metis", "METIS"],
  ["pace", "PACE"],
  ["kamis", "KaMIS"],
  ["matrix-market", "Matrix Market"],
  ["csv", "CSV"],
  ["graph6", "graph6"],
  ["sparse6", "sparse6"],
  ["graphml", "GraphML"],
  ["gml", "GML"],
  ["json", "JSON"],
  ["depth-first", "Depth-first search"],
]);

/** How the page writes one of an option's values. */
export function nameOf(value: string): string {
  return NAMES.get(value) ?? sentenceCase(value);
}
