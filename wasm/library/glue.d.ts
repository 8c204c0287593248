/** The JavaScript that Emscripten generates beside the wasm file. */
export default function createModule(options: {
  locateFile(name: string): string;
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object;
  printErr(text: string): void;
}): Promise<unknown>;
