export type {
  Cell,
  CompareOptions,
  Conclusion,
  ConclusionOptions,
  Configuration,
  CurrentRun,
  Measure,
  Ratio,
  Standing,
} from "../types/compare.js";
export { checkComparison, compare } from "./compare.js";
export { describeTimeLeft, expectedEffort } from "./pace.js";
