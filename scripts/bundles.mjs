// What is bundled from the compiled package: its threads, and its builds for browsers.
import {
  copyFileSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";
import { root } from "./process.mjs";

/** @param {string} path */
const inPackage = (path) => join(root, "dist/package", path);

/** The worker before bundling, from which a build that can split it starts. */
export const workerSource = inPackage("library/worker/unbundled.js");
export const workerBundle = inPackage("library/worker/main.js");

/**
 * Keeps the code that is always needed out of a worker's entry file. Safari would run that file a
 * second time when a reader, loaded later, imported from it.
 * @satisfies {import("rolldown").OutputOptions}
 */
export const splitWorker = {
  codeSplitting: {
    groups: [
      {
        name: "core",
        tags: ["$initial"],
        test: (id) => id !== workerSource && id !== workerBundle,
      },
    ],
  },
};

/**
 * The licences of the libraries in a bundle, as a comment.
 * @param {{ moduleIds: readonly string[] }} chunk
 */
function licencesOf({ moduleIds }) {
  const folders = moduleIds.flatMap(
    (id) => /^[^\0]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id) ?? [],
  );
  const texts = [...new Set(folders)].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${folder.split("node_modules/").pop()}\n${readFileSync(join(folder, name))}`),
  );
  return texts.length > 0 ? `/*\n${texts.join("\n")}*/` : "";
}

/** @param {import("rolldown").OutputOptions} output */
function bundleWorker(output) {
  return build({
    input: { main: workerSource },
    platform: "browser",
    // Spares other bundlers from looking for the wasm file where the glue would, unasked.
    transform: { define: { "import.meta.url": "self.location.href" } },
    output: { format: "esm", minify: true, postBanner: licencesOf, ...output },
  });
}

/**
 * One file, because development servers hand a dependency's worker to the browser as it is, and
 * some bundlers cannot split a worker. For those that do not find it at all, it is also embedded.
 */
export async function bundleForBundlers() {
  renameSync(workerBundle, workerSource);
  await bundleWorker({ file: workerBundle, codeSplitting: false });
  const script = JSON.stringify(readFileSync(workerBundle, "utf8"));
  const engine = readFileSync(inPackage("library/engine.wasm"), "base64");
  const embedded = `const script = ${script};
const engine = "${engine}";
const addressOf = (content, type) => URL.createObjectURL(new Blob([content], { type }));
let addresses;
export function spawn() {
  addresses ??= [
    addressOf(script, "text/javascript"),
    addressOf(Uint8Array.from(atob(engine), (byte) => byte.charCodeAt(0)), "application/wasm"),
  ];
  return { worker: new Worker(addresses[0], { type: "module" }), address: addresses[1] };
}
`;
  writeFileSync(inPackage("library/spawn-embedded.js"), embedded);
}

/** A folder that a static page can import from. Each reader is fetched when a file needs it. */
export async function bundleForPages() {
  await bundleWorker({ dir: inPackage("browser/worker"), ...splitWorker });
  await build({
    input: inPackage("library/index.js"),
    platform: "browser",
    resolve: { conditionNames: ["browser", "production", "import", "default"] },
    output: { dir: inPackage("browser"), format: "esm", minify: true, postBanner: licencesOf },
  });
  copyFileSync(inPackage("library/engine.wasm"), inPackage("browser/engine.wasm"));
}

/** Node starts a thread on one CommonJS file a sixth sooner than on a tree of modules. */
export async function bundleHelper() {
  const input = inPackage("library/threads/main.js");
  const file = inPackage("library/threads/main.cjs");
  await build({ input, platform: "node", output: { file, format: "cjs", codeSplitting: false } });
  rmSync(input);
}
