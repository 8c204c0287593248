import { readdirSync } from "node:fs";
import { join } from "node:path";
import { clangTidy, compileWithCurrentLibcxx } from "./clang.mjs";
import { root, run } from "./process.mjs";
import { runStages } from "./stages.mjs";
import { tools } from "./tools.mjs";

/** @param {RegExp} pattern */
function sources(pattern) {
  return ["engine", "wasm", "tests"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`),
    )
    .filter((path) => pattern.test(path));
}

await runStages({
  "clang-format": {
    tools: [tools.clangFormat],
    run: () =>
      run(String(tools.clangFormat.locate()), ["--dry-run", "--Werror", ...sources(/\.[ch]pp$/)]),
  },
  "clang-tidy": {
    tools: [tools.clangTidy, tools.compiler, tools.googleTest, tools.emscripten],
    run: () => clangTidy(sources(/\.cpp$/)),
  },
  "libc++": {
    tools: [tools.currentClang, tools.currentLibcxx, tools.emscripten],
    run: () => compileWithCurrentLibcxx(sources(/^(engine|wasm)\/.*\.cpp$/)),
  },
  biome: { tools: [], run: () => run("npx", ["biome", "ci", "--error-on-warnings"]) },
  types: { tools: [], run: () => run("npm", ["run", "--silent", "typecheck"]) },
});
