export async function compileEngine(): Promise<WebAssembly.Module> {
  const response = await fetch(new URL("../engine.wasm", import.meta.url));
  return WebAssembly.compile(await response.arrayBuffer());
}
