export {
  type Disagreement,
  findDisagreements,
  findGaps,
  type Gaps,
  type Run,
} from "./audit.js";
export { drawConclusions, sideOf } from "./conclusion.js";
export { toCsv } from "./csv.js";
export { checkResult, parseResults, toJsonLines } from "./json-lines.js";
export { withDistinctNames, withoutRepeats } from "./merge.js";
export {
  configurationOf,
  folderOf,
  groupBy,
  isProved,
  type Summary,
  summarise,
} from "./summary.js";
export { describeConclusion, formatInterval, formatRatio } from "./verdict.js";
