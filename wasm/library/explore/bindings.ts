import type { InstanceHandle } from "../read/bindings.js";
import type { EngineOptions } from "../solve/engine-options.js";
import type { Diagram, DiagramKind, ScoreFault, SearchTrace } from "../types/explore.js";

/** What wasm/bindings/explore.cpp and score.cpp export. */
export interface ExploreBindings {
  explore(
    instance: InstanceHandle,
    options: EngineOptions,
    kind: DiagramKind,
    widthsOnly: boolean,
  ): Omit<Diagram, "kind"> | Error;
  exploreSearch(instance: InstanceHandle, options: EngineOptions): SearchTrace | Error;
  /** The place is in bytes of UTF-8. */
  checkScore(formula: string): Omit<ScoreFault, "pointer"> | undefined | Error;
}
