import { type Engine, loadEngine, unwrap } from "../engine.js";
import type { InstanceHandle } from "../read/bindings.js";
import { loadGraph } from "../read/instance.js";
import { recordVersion } from "../records/json-lines.js";
import type { Graph } from "../types/graph.js";
import type { Result, Settings } from "../types/solve.js";
import type { Solver } from "./bindings.js";
import { type EngineOptions, engineOptions } from "./engine-options.js";
import { applyLoops, nameContradiction } from "./forcing.js";
import type { Outcome } from "./outcome.js";

/** A graph loaded into the engine with its settings, ready to be solved any number of times. */
export class Task {
  readonly options: EngineOptions;
  private readonly warnings: string[];

  static async with<Value>(
    graph: Graph,
    settings: Settings,
    use: (task: Task) => Promise<Value>,
  ): Promise<Value> {
    const engine = await loadEngine();
    const instance = loadGraph(engine, graph, settings.weights);
    try {
      return await use(new Task(engine, instance, graph, settings));
    } finally {
      instance.delete();
    }
  }

  private constructor(
    readonly engine: Engine,
    readonly instance: InstanceHandle,
    private readonly graph: Graph,
    readonly settings: Settings,
  ) {
    const looped = applyLoops(graph, instance.loops(), settings, engineOptions(graph, settings));
    this.options = looped.options;
    this.warnings = [...(graph.source?.warnings ?? []), ...looped.warnings];
    if (settings.score && this.options.strategy === "auto") {
      this.warnings.push(
        "The score has no effect on the strategy auto; choose another, such as min",
      );
    }
  }

  start(memoryLimit = this.options.memoryLimit, work = this.engine.stepWork): Solver {
    const solver = this.engine.startSolver(this.instance, { ...this.options, memoryLimit }, work);
    if (solver instanceof Error) throw nameContradiction(solver, this.graph, this.settings);
    return solver;
  }

  /** The solver's best so far. `cause` is why it would have stopped, if it has no cause itself. */
  outcomeOf(solver: Solver, cause: Result["stoppedBy"]): Outcome {
    const { status, value, bound, solution, seconds, ...stats } = unwrap(solver.result());
    const outOfMemory = status === "out-of-memory";
    return {
      version: recordVersion,
      file: this.graph.name ?? "",
      problem: this.settings.problem ?? "independent-set",
      strategy: this.options.strategy,
      vertices: this.graph.vertices,
      edges: this.instance.edges(),
      status: status === "optimal" ? status : "stopped",
      ...(status !== "optimal" && { stoppedBy: outOfMemory ? "memory-limit" : cause }),
      value,
      bound,
      solution,
      seconds,
      stats: { ...stats, threads: 1 },
      warnings: outOfMemory
        ? [...this.warnings, `The search ran out of memory (limit ${this.options.memoryLimit} MB)`]
        : this.warnings,
      settings: this.settings,
    };
  }
}
