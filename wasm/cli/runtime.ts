import { setFlagsFromString } from "node:v8";

/**
 * By default V8 optimises every lukewarm wasm function, and a single short solve is over before
 * the hot ones get their turn. Call this before the engine is loaded.
 */
export function tuneForOneSolve(): void {
  setFlagsFromString("--wasm-tiering-budget=30000000");
  setFlagsFromString("--no-wasm-loop-unrolling");
  setFlagsFromString("--no-wasm-lazy-compilation");
}
