import { formats, optionTable, type Settings } from "mwis-dd";
import { capitalised, formatCount } from "./format.js";

const NAMES = new Map([
  ...Object.entries(formats),
  ["file", "From the file"],
  ["unit", "All 1"],
  ["mod100", "mod100 (paper)"],
  ["mod200", "mod200"],
  ["narrow", "Narrow (90 to 110)"],
  ["wide", "Wide (1 to 9,999)"],
  ["gnp", "G(n, p)"],
  ["paper", "The paper's"],
  ["scale-free", "Scale-free"],
  ["min", "MIN"],
  ["cds", "CDS"],
  ["sort-obj", "SortObj"],
  ["kmeans", "k-means"],
  ["cover", "Clique cover"],
  ["depth-first", "Depth-first search"],
]);

/** How the page writes one of an option's values. */
export function nameOf(value: string): string {
  return NAMES.get(value) ?? capitalised(value.replaceAll("-", " "));
}

/** The first few, and how many more there are. */
export function someOf(labels: readonly string[], count = labels.length, most = 3): string {
  // "And 1 more" would be no shorter than its name.
  const named = labels.slice(0, count === most + 1 ? count : most);
  const more = count > named.length ? ` and ${formatCount(count - named.length)} more` : "";
  return named.join(named.some((label) => label.includes(",")) ? "; " : ", ") + more;
}

/** How a question departs from the usual one; empty if it does not. */
export function describeQuestion(asked: Settings): string {
  const { problem = "independent-set", weights = "file", include, exclude, order } = asked;
  return [
    problem !== "independent-set" && nameOf(problem).toLowerCase(),
    weights !== "file" && `${weights} weights`,
    asked.loops && `${asked.loops} self-loops`,
    include?.length && `${someOf(include)} forced in`,
    exclude?.length && `${someOf(exclude)} forced out`,
    order?.length && `order ${someOf(order)}`,
    asked.solutions && `${formatCount(asked.solutions)} best`,
    asked.within !== undefined && `within ${asked.within}`,
    asked.gap && `gap ${asked.gap}`,
    asked.target !== undefined && `target ${asked.target}`,
  ]
    .filter(Boolean)
    .join("; ");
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
