import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** A failure whose message says all there is to say, so that it is shown without a stack. */
export class Failure extends Error {}

/**
 * Runs a command in the project's root, with its output on ours.
 * @param {string} command
 * @param {readonly string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  const { error, status, signal } = spawnSync(command, args, {
    cwd: root,
    stdio: "inherit",
    ...options,
  });
  if (status === 0) return;
  const cause = error?.message ?? signal ?? `exit status ${status}`;
  throw new Failure(`\`${[command, ...args.slice(0, 4)].join(" ")}\` failed (${cause}).`);
}

/**
 * The path of the first of these commands that is installed.
 * @param {...(string | undefined)} names
 * @returns {string | undefined}
 */
export function find(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => (name ? folders.map((folder) => resolve(folder, name)) : []))
    .find(isExecutable);
}

/** @param {string} path */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * Turns a Failure into a message and an exit status.
 * @param {() => void | Promise<void>} script
 * @returns {Promise<boolean>} Whether it succeeded.
 */
export async function main(script) {
  try {
    await script();
    return true;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
    return false;
  }
}
