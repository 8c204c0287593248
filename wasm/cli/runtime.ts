import { setFlagsFromString } from "node:v8";
import { loadModule } from "../library/engine.js";

/**
 * Node 20 optimises every lukewarm wasm function, and a single short solve is over before the hot
 * ones get their turn. The flags go back afterwards, because threads start slowly under changed ones.
 */
export async function compileForOneSolve(): Promise<void> {
  if (!process.versions.node.startsWith("20.")) return;
  setFlagsFromString("--wasm-tiering-budget=30000000 --no-wasm-lazy-compilation");
  await loadModule();
  setFlagsFromString("--wasm-tiering-budget=1800000 --wasm-lazy-compilation");
}
