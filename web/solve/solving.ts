import { batch, computed, signal } from "@preact/signals";
import { type Progress, type Result, type Settings, solve } from "mwis-dd";
import { withEffect } from "../controls/relevance.js";
import {
  graphsReady,
  isLoaded,
  type LoadedGraph,
  selectedEntry,
  sources,
} from "../state/graphs.js";
import { messageOf, notify } from "../state/notices.js";
import { changeSettings, settings } from "../state/settings.js";
import { newId } from "../storage/collection.js";
import { runs } from "./runs.js";
import { activeId, pickedId, shownGraph, shownRun } from "./shown.js";

interface ActiveRun {
  readonly name: string;
  readonly points: readonly Progress[];
  readonly stop: () => void;
}

const MOST_POINTS = 400;
const SAVE_MILLISECONDS = 1000;
/** Saving takes at most one part in this many of the time, however large the solution. */
const SAVE_SPACING = 30;

export const activeRun = signal<ActiveRun | undefined>(undefined);
export const solving = computed(() => activeRun.value !== undefined);
/** Why the last solve gave no result. */
export const failure = signal("");

shownGraph.subscribe(() => {
  failure.value = "";
});

/** Keeps the first and the latest point, and thins the others when a long solve has too many. */
function withPoint(points: readonly Progress[], point: Progress): readonly Progress[] {
  const kept = points.length < MOST_POINTS ? points : points.filter((_, index) => index % 2 === 0);
  return [...kept, point];
}

/** Stores the best result as it goes, so that closing or reloading the page loses nothing. */
async function run(entry: LoadedGraph, controller: AbortController): Promise<void> {
  const { id: graphId, readWith, name } = entry;
  const known = { id: newId(), graphId, readWith, after: shownRun.value?.id };
  let points: readonly Progress[] = [];
  let saved = { value: "", at: 0, cost: 0 };
  const save = (result: Result, unfinished?: true): void => {
    if (!sources.value.some(({ id }) => id === entry.sourceId)) controller.abort();
    else void runs.put({ ...known, result, points, ...(unfinished && { unfinished }) });
  };
  activeId.value = known.id;
  const result = await solve(entry.graph, {
    ...withEffect(settings.value),
    signal: controller.signal,
    onProgress(progress) {
      points = withPoint(points, progress);
      activeRun.value = { name, points, stop: () => controller.abort() };
    },
    onSnapshot(best) {
      const { value = "" } = points.at(-1) ?? {};
      const at = performance.now();
      const pause = SAVE_SPACING * saved.cost + (value === saved.value ? SAVE_MILLISECONDS : 0);
      if (at < saved.at + pause) return;
      save(best(), true);
      saved = { value, at, cost: performance.now() - at };
    },
  });
  batch(() => {
    save(result);
    pickedId.value = known.id;
    activeId.value = "";
  });
}

/** Never rejects: `onFailure` gets the cause. */
export async function solveSelected(
  onFailure = (cause: string): void => {
    failure.value = cause;
  },
): Promise<void> {
  if (solving.value) return;
  const controller = new AbortController();
  failure.value = "";
  activeRun.value = { name: "", points: [], stop: () => controller.abort() };
  try {
    await graphsReady();
    const entry = selectedEntry.value;
    if (entry?.table?.readings.length && !entry.graph)
      throw new Error("First say above how the table is meant.");
    if (!entry || !isLoaded(entry)) throw new Error("There is no graph to solve");
    await run(entry, controller);
  } catch (error) {
    onFailure(messageOf(error));
  } finally {
    activeRun.value = undefined;
    activeId.value = "";
  }
}

export type Side = "include" | "exclude";

/** Forces vertices to one side, or lets them go, and solves again. What cannot be is undone. */
export function force(labels: readonly string[], side?: Side): void {
  if (solving.value) return;
  const { include, exclude } = settings.value;
  const before: Settings = { include, exclude };
  const graph = shownGraph.value;
  const listed = (name: Side) => {
    const others = (before[name] ?? []).filter((label) => !labels.includes(label));
    const all = name === side ? [...others, ...labels] : others;
    return all.length > 0 ? all : undefined;
  };
  changeSettings({ include: listed("include"), exclude: listed("exclude") });
  void solveSelected((cause) => {
    if (side && graph === shownGraph.value) changeSettings(before);
    notify(`${cause}.${side ? " Nothing was changed." : ""}`, "error");
  });
}
