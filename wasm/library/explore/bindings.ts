import type { InstanceHandle } from "../read/bindings.js";
import type { EngineOptions } from "../solve/engine-options.js";
import type { Diagram, DiagramKind, ScoreFault, SearchTrace } from "../types/explore.js";

/** In the order of the engine's enumeration. */
export const diagramKinds: readonly DiagramKind[] = ["exact", "restricted", "relaxed"];

/** What wasm/bindings/explore.cpp and score.cpp export. */
export interface ExploreBindings {
  explore(
    instance: InstanceHandle,
    options: EngineOptions,
    kind: number,
    widthsOnly: boolean,
  ): Omit<Diagram, "kind"> | Error;
  exploreSearch(instance: InstanceHandle, options: EngineOptions): SearchTrace | Error;
  /** The place is in bytes of UTF-8. */
  checkScore(formula: string): Omit<ScoreFault, "pointer"> | undefined | Error;
}
