import createModule from "#glue";
import { compileEngine } from "#host";
import { messageOf } from "./errors.js";
import type { ExploreBindings } from "./explore/bindings.js";
import type { GenerateBindings } from "./generate/bindings.js";
import type { GraphBindings } from "./read/bindings.js";
import type { SolverBindings } from "./solve/bindings.js";
import type { WriteBindings } from "./write/bindings.js";

/** What wasm/bindings exports. */
export type Engine = ExploreBindings &
  GenerateBindings &
  GraphBindings &
  SolverBindings &
  WriteBindings;

const needs = "It needs WebAssembly with SIMD and exceptions, which old browsers lack";

let compiled: Promise<WebAssembly.Module> | undefined;
let engine: Promise<Engine> | undefined;

/** Spares a helper thread from compiling again what its parent already has. */
export function adoptModule(module: WebAssembly.Module): void {
  compiled = Promise.resolve(module);
}

export function loadModule(): Promise<WebAssembly.Module> {
  compiled ??= compileEngine().catch((cause: unknown) => {
    compiled = undefined;
    const hint = cause instanceof WebAssembly.CompileError ? `. ${needs}` : "";
    throw new Error(`The solver could not be loaded: ${messageOf(cause)}${hint}`, { cause });
  });
  return compiled;
}

/** This thread's one instance of the engine. */
export function loadEngine(): Promise<Engine> {
  engine ??= loadModule()
    .then(instantiate)
    .catch((error: unknown) => {
      discardEngine();
      throw error;
    });
  return engine;
}

/** After a trap the engine's memory cannot be trusted, so the next call gets a new instance. */
export function discardEngine(): void {
  engine = undefined;
}

function instantiate(module: WebAssembly.Module): Promise<Engine> {
  return new Promise((resolve, reject) => {
    createModule({
      locateFile: (name) => name,
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive, reject);
        return {};
      },
      printErr() {}, // Whatever it would print is also thrown.
    }).then((created) => resolve(created as Engine), reject);
  });
}

/** Bindings return their errors, because one thrown through wasm would leak its stack. */
export function unwrap<Value>(outcome: Value | Error): Value {
  if (outcome instanceof Error) throw outcome;
  return outcome;
}
