import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./process.mjs";
import { runStages } from "./stages.mjs";
import { buildNative, buildPackage, buildSite, configureNative, jobs } from "./targets.mjs";
import { fileWriters, nativeTools, tools, webAssemblyTools } from "./tools.mjs";

/**
 * @param {string} name
 * @param {readonly string[]} definitions
 */
function googleTest(name, definitions) {
  const folder = configureNative(name, ["-DMWIS_TESTS=ON", ...definitions]);
  buildNative(folder);
  run("ctest", [
    "--test-dir",
    folder,
    "--parallel",
    jobs,
    "--output-on-failure",
    "--no-tests=error",
  ]);
}

/** @param {string} folder */
function nodeTest(folder) {
  const files = readdirSync(join(root, folder)).filter((name) => name.endsWith(".test.mjs"));
  const paths = files.map((name) => join(folder, name));
  run(process.execPath, ["--test", "--test-reporter=spec", `--test-concurrency=${jobs}`, ...paths]);
}

const withChromium = () => ({ env: { ...process.env, CHROMIUM: tools.chromium.locate() } });

await runStages({
  native: {
    tools: [...nativeTools, tools.googleTest],
    run: () => googleTest("native", []),
  },
  sanitizers: {
    tools: [...nativeTools, tools.googleTest],
    run: () => googleTest("sanitizers", ["-DMWIS_SANITIZE=ON", "-DCMAKE_BUILD_TYPE=None"]),
  },
  package: {
    tools: [...webAssemblyTools, ...fileWriters],
    after: [buildPackage, buildSite],
    run: () => run("npx", ["vitest", "run"]),
  },
  browser: {
    tools: [...webAssemblyTools, tools.chromium, tools.firefox, tools.bzip2, tools.xz],
    after: [buildPackage, buildSite],
    run: () => run("npx", ["playwright", "test"], withChromium()),
  },
  stress: {
    tools: [...webAssemblyTools, tools.cliquer],
    run: () => run(process.execPath, ["tests/stress/main.mjs", "--quick"]),
  },
  docs: {
    tools: [
      ...webAssemblyTools,
      tools.parallel,
      tools.networkx,
      tools.r,
      tools.igraphForR,
      tools.jsonliteForR,
    ],
    after: [buildPackage, buildSite],
    run: () => nodeTest("tests/docs"),
  },
  install: {
    tools: [...webAssemblyTools, ...nativeTools, tools.chromium],
    after: [buildPackage, buildSite],
    run: () => nodeTest("tests/install"),
  },
});
