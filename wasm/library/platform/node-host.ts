// What the engine's thread needs from Node. browser-host.ts has the same for a Web Worker.
import { readFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Thread, ThreadListener } from "../threads/messages.js";

export async function compileEngine(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await readFile(new URL("../engine.wasm", import.meta.url)));
}

export function cores(): number {
  return availableParallelism();
}

/** Lets messages, timers and signals through. */
export function pause(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** A timer that keeps no process alive. Returns the function that cancels it. */
export function afterIdling(milliseconds: number, action: () => void): () => void {
  const timer = setTimeout(action, milliseconds).unref();
  return () => clearTimeout(timer);
}

export function startThread({ onNews, onLost }: ThreadListener): Thread {
  // The parent's own flags, such as --input-type, may be wrong for a worker.
  const worker = new Worker(new URL("../threads/main.cjs", import.meta.url), { execArgv: [] });
  worker.on("message", onNews).on("error", onLost).on("exit", onLost).unref();
  return { send: (order) => worker.postMessage(order), end: () => void worker.terminate() };
}
