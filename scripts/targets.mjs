import { availableParallelism } from "node:os";
import { join } from "node:path";
import { root, run } from "./process.mjs";
import { toStandardError } from "./setup.mjs";

export const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());

export function buildPackage() {
  run("npm", ["run", "--silent", "build:package"], toStandardError);
}

export function buildSite() {
  run("npm", ["run", "--silent", "build:site"], toStandardError);
}

/**
 * @param {string} name The folder under build/.
 * @param {readonly string[]} definitions
 * @returns {string} Its path.
 */
export function configureNative(name, definitions) {
  const folder = join(root, "build", name);
  run("cmake", ["-S", ".", "-B", folder, "--log-level=WARNING", ...definitions], toStandardError);
  return folder;
}

/**
 * @param {string} folder
 * @param {string} [target]
 */
export function buildNative(folder, target = "all") {
  run("cmake", ["--build", folder, "--parallel", jobs, "--target", target], toStandardError);
}
