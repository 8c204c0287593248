import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { Failure, find, root, run } from "./process.mjs";

/** @typedef {import("./tools.mjs").Tool} Tool */

/** Set-up reports on standard error, which leaves standard output to a benchmark's tables. */
export const toStandardError = /** @type {import("node:child_process").SpawnSyncOptions} */ ({
  stdio: ["inherit", 2, 2],
});

/**
 * Installs the npm packages and those of the tools that are missing.
 * @param {readonly Tool[]} needed
 */
export function setUp(needed) {
  checkSystem();
  const missing = [...new Set(needed)].filter((tool) => !tool.locate());
  if (missing.length > 0) installTools(missing);
  if (!packagesAreCurrent()) {
    console.error("Installing the npm packages.");
    run(
      "npm",
      ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"],
      toStandardError,
    );
  }
}

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(join(root, path), "utf8"));
}

/**
 * The installed package runs on any Node from 20.19, but Vite and Vitest leave out some.
 * @param {string} version
 */
export function suitsCheckout(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return (major === 20 && minor >= 19) || (major === 22 && minor >= 13) || major >= 24;
}

export function refuseWindows() {
  if (process.platform !== "win32") return;
  throw new Failure(
    "On Windows, building mwis-dd needs WSL: run `wsl --install -d Debian`, and work in there.\n" +
      "A tarball made by `npm pack` needs no building.",
  );
}

function checkSystem() {
  refuseWindows();
  if (suitsCheckout(process.versions.node)) return;
  throw new Failure(
    "A checkout needs Node 20 (from 20.19), 22 (from 22.13), or 24 or later, but " +
      `${process.execPath} is ${process.version}. ` +
      "Get one from https://nodejs.org, and put it first on your PATH.",
  );
}

function packagesAreCurrent() {
  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const locked = readJson("package-lock.json").packages;
  return Object.entries(locked).every(([folder, { version, optional }]) => {
    if (folder === "" || optional) return true;
    const manifest = join(folder, "package.json");
    return existsSync(join(root, manifest)) && readJson(manifest).version === version;
  });
}

/** @param {readonly Tool[]} missing */
function installTools(missing) {
  const packages = missing.map((tool) => tool.debian);
  const names = missing.map((tool) => tool.name).join(", ");
  if (!find("apt-get")) {
    const lines = missing.map((tool) => `  ${tool.name}: ${tool.elsewhere}`);
    throw new Failure(["Please install these, and run this again:", ...lines].join("\n"));
  }
  const install = ["apt-get", "install", "--yes", "--no-install-recommends", ...packages];
  const byHand = `Run this as root, and then try again:\n  apt-get update && ${install.join(" ")}`;
  if (process.getuid?.() !== 0 && !find("sudo")) throw new Failure(`Missing: ${names}. ${byHand}`);

  console.error(`Installing ${names} (Debian packages: ${packages.join(" ")}).`);
  try {
    refreshPackageLists();
    if (packages.includes("emscripten")) protectNode();
    asRoot(install);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    throw new Failure(`Could not install ${names}. ${byHand}`);
  }
  keepNodeFirst();
}

/** @param {readonly string[]} command */
function asRoot(command) {
  const args = ["DEBIAN_FRONTEND=noninteractive", ...command];
  if (process.getuid?.() === 0) run("env", args, toStandardError);
  else run("sudo", ["env", ...args], toStandardError);
}

function refreshPackageLists() {
  try {
    asRoot(["apt-get", "update"]);
  } catch {
    console.error("Some package lists could not be refreshed; going on with the others.");
  }
}

/** Debian's Emscripten brings Debian's older Node, which would replace one put there by hand. */
function protectNode() {
  const node = "/usr/bin/node";
  if (!existsSync(node) || spawnSync("dpkg-query", ["--search", node]).status === 0) return;
  console.error(`Keeping your ${node}; Debian's goes to ${node}.debian.`);
  asRoot(["dpkg-divert", "--local", "--no-rename", "--divert", `${node}.debian`, "--add", node]);
}

/** Debian's Node may also hide one that comes later on the PATH. */
function keepNodeFirst() {
  const first = find("node");
  if (first && realpathSync(first) === realpathSync(process.execPath)) return;
  const folder = dirname(process.execPath);
  process.env.PATH = folder + delimiter + process.env.PATH;
  console.error(`Debian's older Node now hides yours: put ${folder} first on your PATH.`);
}
