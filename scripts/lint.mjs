import { execFile, execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { Failure, root, run } from "./process.mjs";
import { runStages } from "./stages.mjs";
import { jobs } from "./targets.mjs";
import { tools } from "./tools.mjs";

/** @param {RegExp} pattern */
function sources(pattern) {
  return ["engine", "wasm", "tests"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`),
    )
    .filter((path) => pattern.test(path));
}

/** @returns {(path: string) => string[]} How the build, or a user's, compiles each file. */
function compilerFlags() {
  // Lets a user's <mwis/solve.hpp> be found without installing it.
  const installed = join(root, "build/lint");
  mkdirSync(installed, { recursive: true });
  if (!existsSync(join(installed, "mwis"))) symlinkSync("../../engine", join(installed, "mwis"));
  const folders = [join(root, "engine"), join(root, "tests/engine"), installed];
  const common = ["-std=c++20", ...folders.map((folder) => `-I${folder}`)];
  const emscripten = execFileSync("em++", ["--cflags", "-msimd128", "-fwasm-exceptions"]);
  const wasm = String(emscripten).trim().split(" ");
  return (path) => (path.startsWith("wasm/") ? [...common, ...wasm] : common);
}

async function clangTidy() {
  const command = String(tools.clangTidy.locate());
  const flagsOf = compilerFlags();
  const size = (/** @type {string} */ path) => statSync(join(root, path)).size;
  // The largest go first, so that no core waits at the end for another.
  const queue = sources(/\.cpp$/).sort((a, b) => size(a) - size(b));
  const total = queue.length;
  let faulty = 0;
  const work = async () => {
    for (let path = queue.pop(); path; path = queue.pop()) {
      const args = ["--quiet", path, "--", ...flagsOf(path)];
      await promisify(execFile)(command, args, { cwd: root }).catch(({ stdout, message }) => {
        console.log(stdout || message);
        faulty += 1;
      });
    }
  };
  await Promise.all(Array.from({ length: Number(jobs) }, work));
  if (faulty > 0) throw new Failure(`clang-tidy objects to ${faulty} of ${total} files.`);
}

await runStages({
  "clang-format": {
    tools: [tools.clangFormat],
    run: () =>
      run(String(tools.clangFormat.locate()), ["--dry-run", "--Werror", ...sources(/\.[ch]pp$/)]),
  },
  "clang-tidy": {
    tools: [tools.clangTidy, tools.compiler, tools.googleTest, tools.emscripten],
    run: clangTidy,
  },
  biome: { tools: [], run: () => run("npx", ["biome", "ci", "--error-on-warnings"]) },
  types: { tools: [], run: () => run("npm", ["run", "--silent", "typecheck"]) },
});
