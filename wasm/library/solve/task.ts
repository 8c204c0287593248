import { type Engine, loadEngine, unwrap } from "../engine.js";
import { mostSolutions } from "../options/table.js";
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
    const { strategy } = this.options;
    if (settings.score && ["auto", "weighted-min", "fixed-order"].includes(strategy)) {
      this.warnings.push(`The score has no effect on ${strategy}; choose a strategy such as min`);
    }
  }

  start(memoryLimit = this.options.memoryLimit, work = this.engine.stepWork): Solver {
    const solver = this.engine.startSolver(this.instance, { ...this.options, memoryLimit }, work);
    if (solver instanceof Error) throw nameContradiction(solver, this.graph, this.settings);
    return solver;
  }

  /** The solver's best so far. `cause` is why it would have stopped, if it has no cause itself. */
  outcomeOf(solver: Solver, cause: Result["stoppedBy"]): Outcome {
    const { status, reached, value, bound, solution, solutions, seconds, ...stats } = unwrap(
      cause === "lost-worker" ? solver.interim() : solver.result(),
    );
    const outOfMemory = status === "out-of-memory";
    const warnings = [...this.warnings];
    if (outOfMemory) {
      const what = solutions && value === bound ? "list of solutions" : "search";
      warnings.push(`The ${what} ran out of memory (limit ${this.options.memoryLimit} MB)`);
    }
    if (!this.settings.solutions && solutions?.length === mostSolutions) {
      warnings.push(`The list ends at the limit of ${mostSolutions} solutions; there may be more`);
    }
    return {
      version: recordVersion,
      file: this.graph.name ?? "",
      problem: this.settings.problem ?? "independent-set",
      strategy: this.options.strategy,
      vertices: this.graph.vertices,
      edges: this.instance.edges(),
      status: status === "optimal" ? status : "stopped",
      ...(status !== "optimal" && { stoppedBy: outOfMemory ? "memory-limit" : (reached ?? cause) }),
      value,
      bound,
      solution,
      ...(solutions && { solutions }),
      seconds,
      stats: { ...stats, threads: 1 },
      warnings,
      settings: this.settings,
    };
  }
}
