import { formats } from "../read/formats.js";
import { limits } from "../read/limits.js";
import { group, integer } from "./rows.js";

export const readOptions = group("read", {
  format: [
    "Format",
    { kind: "choice", values: Object.keys(formats) },
    "Detected from the content unless given",
  ],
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
