// Builds dist/package: the wasm engine, the JavaScript and its types. Installs nothing.
import { chmodSync, copyFileSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundleForBundlers, bundleForPages, bundleHelper } from "./bundles.mjs";
import { Failure, find, main, root, run } from "./process.mjs";
import { toStandardError } from "./setup.mjs";
import { jobs } from "./targets.mjs";

const output = join(root, "dist/package");
/** Debian's Emscripten needs Debian's acorn, which any other Node does not look for. */
const debianModules = "/usr/share/nodejs";

function buildEngine() {
  const missing = ["emcmake", "cmake"].filter((command) => !find(command));
  if (missing.length > 0) {
    throw new Failure(
      `Building mwis-dd needs Emscripten and CMake; not found: ${missing.join(", ")}.\n` +
        "On Debian or Ubuntu: apt-get install emscripten cmake make\n" +
        "Elsewhere: https://emscripten.org/docs/getting_started/downloads.html\n" +
        "A tarball made by `npm pack` installs without them.",
    );
  }
  const NODE_PATH = [process.env.NODE_PATH, debianModules].filter(Boolean).join(delimiter);
  const options = { ...toStandardError, env: { ...process.env, NODE_PATH } };
  if (!["Makefile", "build.ninja"].some((name) => existsSync(join(root, "build/wasm", name)))) {
    run("emcmake", ["cmake", "-S", ".", "-B", "build/wasm", "--log-level=WARNING"], options);
  }
  run("cmake", ["--build", "build/wasm", "--parallel", jobs], options);
}

function compileTypeScript() {
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  rmSync(output, { recursive: true, force: true });
  run(process.execPath, [join(typescript, "bin/tsc"), "--project", "wasm"], toStandardError);
  copyFileSync(join(root, "build/wasm/wasm/engine.js"), join(output, "library/glue.js"));
  copyFileSync(join(root, "build/wasm/wasm/engine.wasm"), join(output, "library/engine.wasm"));
  chmodSync(join(output, "cli/main.js"), 0o755);
}

/** The option table takes its choices from the engine, but cannot wait for that to load. */
async function writeChoices() {
  const { loadEngine } = await import(pathToFileURL(join(output, "library/engine.js")).href);
  const choices = JSON.stringify((await loadEngine()).listChoices(), null, 2);
  writeFileSync(join(output, "library/options/choices.js"), `export default ${choices};\n`);
}

await main(async () => {
  buildEngine();
  compileTypeScript();
  await writeChoices();
  await bundleForBundlers();
  await bundleForPages();
  await bundleHelper();
});
