export {
  type Disagreement,
  findDisagreements,
  findGaps,
  type Gaps,
  type Run,
} from "./audit.js";
export { toCsv } from "./csv.js";
export { checkResult, parseResults, toJsonLines } from "./json-lines.js";
export { configurationOf, folderOf, type Summary, summarise } from "./summary.js";
