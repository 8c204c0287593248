import { measure } from "./compare/measure.js";
import { warmUp } from "./compare/warm-up.js";
import * as exploring from "./explore/explore.js";
import { generateGraph } from "./read/generate.js";
import { readGraph, readGraphs } from "./read/read.js";
import type { Control } from "./solve/outcome.js";
import { listStrategies, solve } from "./solve/run.js";
import * as writing from "./write/write.js";

/** The calls that need the engine. Node runs them in place, and a browser in a worker. */
export const operations = {
  ...exploring,
  listStrategies,
  measure,
  solve,
  warmUp,
  readGraph,
  readGraphs,
  generateGraph,
  ...writing,
};

type Operations = typeof operations;
export type OperationName = keyof Operations;

/** A Control cannot be cloned for a worker, so it travels apart from the other parameters. */
type InputOf<Parameters> = Parameters extends [...infer Input, infer Last]
  ? Required<Last> extends Required<Control>
    ? Input
    : Parameters
  : Parameters;

export type Perform = <Name extends OperationName>(
  name: Name,
  input: InputOf<Parameters<Operations[Name]>>,
  control?: Control,
) => Promise<Awaited<ReturnType<Operations[Name]>>>;
