import { formats } from "../read/formats.js";
import { limits } from "../read/limits.js";
import { group, integer } from "./rows.js";

export const readOptions = group("read", {
  format: [
    "Format",
    { kind: "choice", values: Object.keys(formats) },
    "Detected from the content unless given",
  ],
  layout: [
    "Each row is",
    { kind: "choice", values: ["pairs", "matrix", "neighbours", "items"] },
    "What a table's rows are; chosen on evidence unless given",
  ],
  header: [
    "Header",
    { kind: "choice", values: ["yes", "no"] },
    "Whether a table's first row names its columns",
  ],
  columns: [
    "Columns",
    { kind: "list" },
    "The two columns that hold an edge's ends, by name or by number from 1",
  ],
  where: [
    "Only where",
    { kind: "list", item: "test" },
    "Keep a pair as an edge only if it passes, as in kinship>=0.1; a matrix's cell is called value",
  ],
  conflict: [
    "Conflict",
    { kind: "list", item: "rule" },
    "Which rows of a table exclude each other: same:COLUMN, overlap:START,END or near:X,Y,DISTANCE, joined by + where all must hold",
  ],
  labelColumn: ["Label column", { kind: "text" }, "The column or attribute that holds the labels"],
  weightsFile: [
    "Weights file",
    { kind: "text" },
    "One weight a line, label and weight pairs, or a node table",
  ],
  weightColumn: [
    "Weight column",
    { kind: "text" },
    "The column or attribute that holds the weights",
  ],
  decimalMark: [
    "Decimal mark",
    { kind: "choice", values: ["point", "comma"] },
    "The decimal mark in a table's numbers, where its cells leave that open",
  ],
  round: [
    "Round weights",
    integer(0, 38),
    "Round weights to this many decimals; they are exact unless given",
  ],
  vertices: [
    "Vertices",
    integer(0, limits.vertices),
    "The number of vertices, to fill the gaps in an edge list's ids",
  ],
});
