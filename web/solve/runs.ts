import { checkResult, type Progress, type Result } from "mwis-dd";
import { edgeCount, weightsOf } from "../graphs/measures.js";
import type { Entry } from "../graphs/source.js";
import { collection, type Saved } from "../storage/collection.js";
import { membersOf } from "./members.js";

/** A solve, with its best result. */
export interface Run extends Saved {
  readonly graphId: string;
  /** A file that is read another way is another graph, which this run does not fit. */
  readonly readWith: string;
  readonly result: Result;
  /** How value and bound closed in. */
  readonly points: readonly Progress[];
  /** It goes on in some tab, or that tab was closed or reloaded. */
  readonly unfinished?: boolean;
  /** The run that was on show when this one began. */
  readonly after?: string;
}

export const runs = collection("runs", (document): document is Run => {
  const { graphId, result, points } = document as Partial<Run>;
  checkResult(result);
  return typeof graphId === "string" && Array.isArray(points);
});

/** Whether a run answers this graph. Another version of the readers may have made it another. */
export function fits({ readWith, result }: Run, { graph, ...entry }: Entry): boolean {
  if (!graph || readWith !== entry.readWith) return false;
  if (result.vertices !== graph.vertices || result.edges !== edgeCount(graph)) return false;
  const members = membersOf(graph, result.solution);
  const weightOf = weightsOf(graph, result.settings.weights);
  let [sum, size] = [0, 0];
  for (let vertex = 0; members && vertex < members.length; vertex++) {
    const weight = members[vertex] ? Number(weightOf(vertex)) : 0;
    sum += weight;
    size += Math.abs(weight);
  }
  return members !== undefined && Math.abs(sum - Number(result.value)) <= 1e-9 * size;
}
