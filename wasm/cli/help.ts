import { paperStrategies } from "../library/options/table.js";

export const inputHelp = "Files, folders or zips, or - for standard input";
export const jsonHelp = "Print one record a line";
export const csvHelp = "Write a row for each run to this file";
export const strategyHelp = `\nStrategies: auto, weighted-min, fixed-order, and the paper's seven:\n  ${paperStrategies.join(", ")}`;
