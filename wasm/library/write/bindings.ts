import type { InstanceHandle } from "../read/bindings.js";
import type { Problem } from "../types/solve.js";
import type { SolutionFormat } from "./formats.js";

/** What wasm/bindings/write.cpp exports. */
export interface WriteBindings {
  writeDimacs(instance: InstanceHandle): string | Error;
  writeSolution(
    instance: InstanceHandle,
    vertices: Uint32Array,
    problem: Problem,
    format: SolutionFormat,
  ): string | Error;
}
