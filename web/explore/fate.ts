import type { Closure, SearchTrace, Subproblem } from "mwis-dd";
import { counted } from "../controls/format.js";

/** What has become of a subproblem after some steps. */
export type Fate = "unborn" | "open" | "branched" | "solved" | "pruned";

const FATES: Record<Closure, Fate> = {
  branching: "branched",
  "exact-restricted": "solved",
  "exact-relaxed": "solved",
  "relaxed-bound": "pruned",
  "inherited-bound": "pruned",
};

export function fateOf({ opened, closed = Infinity, closedBy }: Subproblem, done: number): Fate {
  if (opened > done) return "unborn";
  return closedBy && closed <= done ? FATES[closedBy] : "open";
}

/** Indices of the open subproblems, the next to be solved first. */
export function queueOf({ subproblems }: SearchTrace, done: number): number[] {
  return [...subproblems.entries()]
    .filter(([, subproblem]) => fateOf(subproblem, done) === "open")
    .sort(([, one], [, other]) => one.rank - other.rank)
    .map(([index]) => index);
}

/** Why a subproblem was closed, or that it has not been. */
export function explainFate(trace: SearchTrace, subproblem: Subproblem, done: number): string {
  const { opened, closed = Infinity, closedBy, bound } = subproblem;
  if (opened > done) return `It will be opened in step ${opened}.`;
  const step = trace.steps[closed - 1];
  if (!closedBy || !step || closed > done) return `It waits in the queue with the bound ${bound}.`;
  const { lower, upper, best } = step;
  const children = trace.subproblems.filter((other) => other.opened === closed).length;
  const both = `its restricted diagram gives ${lower} and its relaxed one ${upper}`;
  const why: Record<Closure, string> = {
    branching: `${both}. That beats the best solution, ${best}, so it branches into ${counted(children, "subproblem")}`,
    "exact-restricted": `its restricted diagram drops no node, so ${lower} is its optimum`,
    "exact-relaxed": `its relaxed diagram merges no node, so ${upper} is its optimum`,
    "relaxed-bound": `${both}. That cannot beat the best solution, ${best}, so it is pruned`,
    "inherited-bound": `the best solution, ${best}, reaches the bound from its parent, ${bound}. So it is pruned, and the search compiles no diagram for it`,
  };
  const improves = closedBy !== "inherited-bound" && best !== trace.steps[closed - 2]?.best;
  return `In step ${closed} ${why[closedBy]}.${improves ? " The best solution is from this step." : ""}`;
}
