import type { Counts, Floor } from "../solve/bindings.js";
import type { EngineOptions } from "../solve/engine-options.js";

/** A ticket names one share among all solves, so that a late message is never mistaken. */
export interface Assignment {
  readonly type: "share";
  readonly ticket: number;
  readonly bytes: Uint8Array;
  readonly options: EngineOptions;
}

export type Order =
  | { readonly type: "start"; readonly module: WebAssembly.Module }
  | Assignment
  | { readonly type: "floor"; readonly ticket: number; readonly floor: Floor }
  | { readonly type: "cancel"; readonly ticket: number };

/** Its counts are those since the last report on the share. */
export interface Report extends Counts {
  readonly type: "report";
  readonly ticket: number;
  readonly solution: Uint32Array;
  readonly status: "optimal" | "stopped" | "out-of-memory";
}

export type News = { readonly type: "ready" } | Report;

/** A worker, as its parent sees it in Node and in a browser alike. */
export interface Thread {
  send(order: Order): void;
  end(): void;
}

export interface ThreadListener {
  onNews(news: News): void;
  onLost(): void;
}
