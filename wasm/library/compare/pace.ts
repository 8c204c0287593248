import { folderOf } from "../records/summary.js";
import type { CurrentRun } from "../types/compare.js";
import type { Graph } from "../types/graph.js";
import type { Settings } from "../types/solve.js";

/** Graphs drawn alike differ by less than this in their expected effort. */
const harder = 1.1;

/** Ranks graphs roughly: a search takes longer the more vertices a solution can hold. */
export function expectedEffort({ vertices, edges }: Graph, { problem }: Settings): number {
  const ends = edges instanceof Uint32Array ? edges.length : 2 * edges.length;
  const degree = ends / Math.max(vertices, 1);
  return problem === "clique" ? degree : vertices - degree;
}

interface Folder {
  timingsLeft: number;
  timed: number;
  /** The mean of its recent timings. */
  seconds: number;
  effort: number;
}

/** Estimates the time left, taking the graphs of one folder to be alike. */
export class Pace {
  private readonly folders = new Map<string, Folder>();
  private latest?: number;
  private hardestTimed = 0;

  /** `memory` is about how many of a folder's timings its mean reaches back over. */
  constructor(
    private readonly settings: Settings,
    private readonly memory: number,
  ) {}

  /** Adds timings that are to come, or with a negative count calls them off. */
  expect(graph: Graph, timings: number): void {
    const folder = this.folderOf(graph);
    folder.timingsLeft += timings;
    folder.effort = Math.max(folder.effort, expectedEffort(graph, this.settings));
  }

  record(graph: Graph, seconds: number): void {
    const folder = this.folderOf(graph);
    folder.timingsLeft--;
    folder.seconds += (seconds - folder.seconds) / Math.min(++folder.timed, this.memory);
    this.latest = folder.seconds;
    this.hardestTimed = Math.max(this.hardestTimed, expectedEffort(graph, this.settings));
  }

  estimate(): Pick<CurrentRun, "secondsLeft" | "harderAhead"> {
    const { latest } = this;
    const open = [...this.folders.values()].filter(({ timingsLeft }) => timingsLeft > 0);
    const harderAhead = open.some(({ effort }) => effort > harder * this.hardestTimed);
    if (latest === undefined) return { harderAhead };
    const parts = open.map((one) => one.timingsLeft * (one.timed > 0 ? one.seconds : latest));
    return { secondsLeft: parts.reduce((sum, part) => sum + part, 0), harderAhead };
  }

  private folderOf({ name: file = "" }: Graph): Folder {
    const key = folderOf({ file });
    const folder = this.folders.get(key) ?? { timingsLeft: 0, timed: 0, seconds: 0, effort: 0 };
    this.folders.set(key, folder);
    return folder;
  }
}

/** "about 3 min left"; empty while that is unknown. */
export function describeTimeLeft({ secondsLeft: seconds, harderAhead }: CurrentRun): string {
  if (seconds === undefined) return "";
  let span = `${Math.ceil(seconds)} s`;
  if (seconds > 90) span = `${Math.round(seconds / 60)} min`;
  if (seconds > 5400) span = `${(seconds / 3600).toFixed(1)} h`;
  return `${harderAhead ? "at least" : "about"} ${span} left`;
}
