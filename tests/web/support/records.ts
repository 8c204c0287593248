import type { Result } from "mwis-dd";

type Details = Partial<Omit<Result, "stats">> & { stats?: Partial<Result["stats"]> };

/** A proved run with a chosen time, so that the figures made from it can be worked by hand. */
export function record(file: string, strategy: string, seconds: number, details: Details = {}) {
  return {
    version: 1,
    file,
    problem: "independent-set",
    strategy,
    vertices: 100,
    edges: 1980,
    status: "optimal",
    value: "100",
    bound: "100",
    solution: [],
    seconds,
    warnings: [],
    settings: { strategy },
    ...details,
    stats: {
      subproblems: 10,
      nodes: 1000,
      rootBound: "150",
      orderingSeconds: 0,
      clusteringSeconds: 0,
      techniques: {},
      threads: 1,
      ...details.stats,
    },
  } satisfies Result;
}

export const STOPPED = {
  status: "stopped",
  stoppedBy: "time-limit",
  value: "90",
  bound: "120",
} as const;
