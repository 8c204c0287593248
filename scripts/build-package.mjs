// Builds dist/package: the wasm engine, the JavaScript and its types. Installs nothing.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";

/** Debian's Emscripten needs Debian's acorn, which any other Node does not look for. */
const debianModules = "/usr/share/nodejs";

/**
 * @param {string} command
 * @param {string[]} parameters
 * @param {NodeJS.ProcessEnv} [env]
 */
function run(command, parameters, env = process.env) {
  // Standard output stays clean for callers such as `npm pack --json`.
  const { error, status } = spawnSync(command, parameters, { env, stdio: ["ignore", 2, 2] });
  if (error) {
    console.error(
      `Building mwis-dd needs Emscripten and CMake, and ${command} was not found.\n` +
        "On Debian or Ubuntu: apt-get install emscripten cmake make. Elsewhere: https://emscripten.org\n" +
        "A tarball from `npm pack` installs without them.",
    );
  }
  if (status !== 0) process.exit(1);
}

function buildEngine() {
  const env = {
    CMAKE_BUILD_PARALLEL_LEVEL: String(availableParallelism()),
    ...process.env,
    NODE_PATH: [process.env.NODE_PATH, debianModules].filter(Boolean).join(delimiter),
  };
  if (!["Makefile", "build.ninja"].some((name) => existsSync(`build/wasm/${name}`))) {
    run("emcmake", ["cmake", "-S", ".", "-B", "build/wasm"], env);
  }
  run("cmake", ["--build", "build/wasm"], env);
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
buildEngine();
rmSync("dist/package", { recursive: true, force: true });
run(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "wasm"]);
copyFileSync("build/wasm/wasm/engine.js", "dist/package/glue.js");
copyFileSync("build/wasm/wasm/engine.wasm", "dist/package/engine.wasm");
