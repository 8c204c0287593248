import type { InstanceHandle } from "../read/bindings.js";
import type { EngineOptions } from "../solve/engine-options.js";
import type { Diagram, DiagramKind } from "../types/explore.js";

/** In the order of the engine's enumeration. */
export const diagramKinds: readonly DiagramKind[] = ["exact", "restricted", "relaxed"];

/** What wasm/bindings/explore.cpp exports. */
export interface ExploreBindings {
  explore(
    instance: InstanceHandle,
    options: EngineOptions,
    kind: number,
    widthsOnly: boolean,
  ): Omit<Diagram, "kind"> | Error;
}
