// What the engine's thread needs from a browser; node-host.ts describes each function.
import type { Thread, ThreadListener } from "../threads/messages.js";
import { watchWorker } from "../worker/lifeline.js";

let binaryAddress = "";

/** Only the page's own code knows where a bundler has put the wasm file. */
export function locateEngine(address: string): void {
  binaryAddress = address;
}

export async function compileEngine(): Promise<WebAssembly.Module> {
  const response = await fetch(binaryAddress);
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}`);
  // Streaming lets the browser cache optimised code, but needs the right type from the host.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

export function cores(): number {
  return navigator.hardwareConcurrency || 1;
}

const paused: (() => void)[] = [];
const channel = new MessageChannel();
channel.port1.onmessage = () => paused.shift()?.();

/** A message, because browsers slow repeated timers to one in 4 ms. */
export function pause(): Promise<void> {
  return new Promise((resolve) => {
    paused.push(resolve);
    channel.port2.postMessage(null);
  });
}

export function afterIdling(milliseconds: number, action: () => void): () => void {
  const timer = setTimeout(action, milliseconds);
  return () => clearTimeout(timer);
}

/** A helper runs this worker's own script, so that a bundler has only one to find. */
export function startThread({ onNews, onLost }: ThreadListener): Thread {
  const worker = new Worker(self.location.href, { type: "module", name: "mwis-helper" });
  watchWorker(worker, onNews, onLost);
  return { send: (order) => worker.postMessage(order), end: () => worker.terminate() };
}
