import type { InstanceHandle } from "../read/bindings.js";

/** What wasm/bindings/generate.cpp exports. */
export interface GenerateBindings {
  generateGraph(options: {
    vertices: number;
    density: number;
    seed: number;
    model: string;
    weights: string;
  }): InstanceHandle | Error;
}
