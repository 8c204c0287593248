import { formats, optionTable } from "mwis-dd";
import { sentenceCase } from "./format.js";

const NAMES = new Map([
  ...Object.entries(formats),
  ["file", "From the file"],
  ["unit", "All 1"],
  ["mod100", "mod100 (paper)"],
  ["mod200", "mod200"],
  ["min", "MIN"],
  ["cds", "CDS"],
  ["sort-obj", "SortObj"],
  ["kmeans", "k-means"],
  ["cover", "Clique cover"],
  ["depth-first", "Depth-first search"],
]);

/** How the page writes one of an option's values. */
export function nameOf(value: string): string {
  return NAMES.get(value) ?? sentenceCase(value);
}

/** The readers' messages name command-line flags, where the page has labelled fields. */
export function withFieldNames(message: string): string {
  if (!message.includes("--")) return message;
  return Object.values(optionTable).reduce((text, { flag, label, values = [] }) => {
    const use = new RegExp(
      `${flag}(?![\\w-])(?: (${["\\d+", "N", ...values].join("|")})\\b)?`,
      "g",
    );
    return text.replace(use, (_, value?: string) =>
      value ? `setting "${label}" to ${value}` : `the "${label}" field`,
    );
  }, message);
}
