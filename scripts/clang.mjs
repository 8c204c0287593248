// Nearly all of a check's time goes on the standard headers, so it takes a folder's files as one
// unit. A unit that fails is halved, because two files' private names may merely clash.
import { execFile, execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { Failure, root } from "./process.mjs";
import { jobs } from "./targets.mjs";
import { tools } from "./tools.mjs";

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

/** @typedef {(path: string, flags: string[]) => string[]} Check The command for one file. */

/**
 * @param {readonly string[]} unit
 * @param {Check} check
 * @returns {Promise<string[]>} The report on each file that has a fault.
 */
async function faultsIn(unit, check) {
  const [first = "", ...others] = unit;
  const included = others.flatMap((path) => ["-include", join(root, path)]);
  const [command = "", ...args] = check(first, included);
  try {
    await promisify(execFile)(command, args, { cwd: root });
    return [];
  } catch (error) {
    const { stdout, message } = /** @type {Error & { stdout?: string }} */ (error);
    if (others.length === 0) return [stdout || message];
    const half = Math.ceil(unit.length / 2);
    const early = await faultsIn(unit.slice(0, half), check);
    return [...early, ...(await faultsIn(unit.slice(half), check))];
  }
}

/**
 * @param {string} name
 * @param {readonly string[]} paths
 * @param {Check} check
 */
async function checkAll(name, paths, check) {
  const folders = [...new Set(paths.map((path) => dirname(path)))];
  const work = async () => {
    const faults = [];
    while (folders.length > 0) {
      const folder = folders.pop();
      const unit = paths.filter((path) => dirname(path) === folder);
      faults.push(...(await faultsIn(unit, check)));
    }
    return faults;
  };
  const faults = (await Promise.all(Array.from({ length: Number(jobs) }, work))).flat();
  // A fault in a header is reported by every file that includes it.
  for (const report of new Set(faults)) console.log(report);
  if (faults.length > 0) {
    throw new Failure(`${name} objects to ${faults.length} of ${paths.length} files.`);
  }
}

/** @param {readonly string[]} paths */
export function clangTidy(paths) {
  const flagsOf = compilerFlags();
  const tool = String(tools.clangTidy.locate());
  return checkAll("clang-tidy", paths, (path, flags) => [
    tool,
    "--quiet",
    path,
    "--",
    ...flagsOf(path),
    ...flags,
  ]);
}

/**
 * Compiles as a current Emscripten would. Its libc++ is far newer than that of Debian's, and its
 * iterators, for one, are never pointers.
 * @param {readonly string[]} paths
 */
export function compileWithCurrentLibcxx(paths) {
  const sysroot = /--sysroot=(\S+)/.exec(String(execFileSync("em++", ["--cflags"])))?.[1];
  const command = [
    String(tools.currentClang.locate()),
    ...["-fsyntax-only", "-std=c++20", "-Wall", "-Wextra", "-Iengine"],
    ...["--target=wasm32-wasi", "-msimd128", "-fwasm-exceptions", "-Wno-deprecated"],
    ...["-nostdinc++", "-isystem", String(tools.currentLibcxx.locate())],
    ...["-idirafter", `${sysroot}/include`],
  ];
  return checkAll("Current libc++", paths, (path, flags) => [...command, ...flags, path]);
}
