// How a page starts its worker. The package's build also writes spawn-embedded.js, which holds
// the worker and the engine itself, for bundlers that do not follow addresses.

/** Returns the worker, and the address of the engine that it is to load. */
export function spawn(): { worker: Worker; address: string } {
  // Bundlers find both files only if their addresses are written out like this.
  return {
    worker: new Worker(new URL("./worker/main.js", import.meta.url), { type: "module" }),
    address: new URL("./engine.wasm", import.meta.url).href,
  };
}
