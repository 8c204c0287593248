import { signal } from "@preact/signals";
import { checkResult, type Progress, type Result, solve } from "mwis-dd";
import { graphsReady, isLoaded, selectedEntry } from "../state/graphs.js";
import { messageOf } from "../state/notices.js";
import { settings } from "../state/settings.js";
import { collection, newId, type Saved } from "../storage/collection.js";

/** A finished solve. */
export interface Run extends Saved {
  readonly graphId: string;
  /** A file that is read another way is another graph, which this run does not fit. */
  readonly readWith: string;
  readonly result: Result;
  /** How value and bound closed in. */
  readonly points: readonly Progress[];
}

export interface ActiveRun {
  readonly name: string;
  readonly points: readonly Progress[];
  readonly stop: () => void;
}

const MOST_POINTS = 400;

function isRun(document: Saved): document is Run {
  const { graphId, result, points } = document as Partial<Run>;
  try {
    checkResult(result);
    return typeof graphId === "string" && Array.isArray(points);
  } catch {
    return false;
  }
}

export const runs = collection("runs", isRun);
export const activeRun = signal<ActiveRun | undefined>(undefined);
/** Why the last solve gave no result. */
export const failure = signal("");

selectedEntry.subscribe(() => {
  failure.value = "";
});

/** Keeps the first and the latest point, and thins the others when a long solve has too many. */
function withPoint(points: readonly Progress[], point: Progress): readonly Progress[] {
  const kept = points.length < MOST_POINTS ? points : points.filter((_, index) => index % 2 === 0);
  return [...kept, point];
}

export async function solveSelected(): Promise<void> {
  if (activeRun.value) return;
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  let points: readonly Progress[] = [];
  failure.value = "";
  activeRun.value = { name: "", points, stop };
  try {
    await graphsReady();
    const entry = selectedEntry.value;
    if (!entry || !isLoaded(entry)) throw new Error("There is no graph to solve");
    activeRun.value = { name: entry.name, points, stop };
    const result = await solve(entry.graph, {
      ...settings.value,
      signal: controller.signal,
      onProgress(progress) {
        points = withPoint(points, progress);
        activeRun.value = { name: entry.name, points, stop };
      },
    });
    const { value, bound, seconds } = result;
    points = withPoint(points, { value, bound, seconds });
    void runs.put({ id: newId(), graphId: entry.id, readWith: entry.readWith, result, points });
  } catch (error) {
    failure.value = messageOf(error);
  } finally {
    activeRun.value = undefined;
  }
}
