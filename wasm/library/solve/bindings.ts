import type { InstanceHandle } from "../read/bindings.js";
import type { StrategyInfo } from "../types/solve.js";
import type { EngineOptions } from "./engine-options.js";

/** A 128-bit weight in the engine's own scale, which only another solver can read. */
export type Floor = Uint32Array;

export interface Counts {
  readonly subproblems: number;
  readonly nodes: number;
}

export interface EngineResult extends Counts {
  readonly status: "optimal" | "stopped" | "out-of-memory";
  readonly reached?: "gap" | "target";
  readonly value: string;
  readonly bound: string;
  readonly rootBound: string;
  readonly solution: Uint32Array;
  readonly solutions?: readonly { readonly value: string; readonly solution: Uint32Array }[];
  readonly seconds: number;
  readonly orderingSeconds: number;
  readonly clusteringSeconds: number;
  readonly techniques: Record<string, number>;
}

/** The Solver of engine/solve.hpp. */
export interface Solver {
  advance(work: number): undefined | Error;
  running(): boolean;
  waiting(): boolean;
  /** Whether the solution has improved since the last call. */
  improved(): boolean;
  result(): EngineResult | Error;
  interim(): EngineResult | Error;
  lend(): { id: number; bytes: Uint8Array } | undefined | Error;
  floorOf(id: number): Floor | undefined;
  report(id: number, solution: Uint32Array, finished: boolean): undefined | Error;
  recall(id: number): undefined | Error;
  raiseFloor(floor: Floor): void;
  delete(): void;
}

export interface SolverBindings {
  /** The work of a few milliseconds. */
  readonly stepWork: number;
  /** Takes the first step too, so that a short solve's time holds no JavaScript. */
  startSolver(instance: InstanceHandle, options: EngineOptions, work: number): Solver | Error;
  borrowShare(bytes: Uint8Array, options: EngineOptions): Solver | Error;
  listOrderings(): StrategyInfo[];
}
