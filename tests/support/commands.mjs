import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";

/** A user's environment: without what `npm test` and the test runner add to ours. */
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_TEST)/.test(name),
  ),
);

/**
 * @param {string} folder
 * @param {readonly string[]} command
 * @param {NodeJS.ProcessEnv} [variables]
 */
export function attempt(folder, [command, ...args], variables = {}) {
  const env = { ...userEnvironment, ...variables };
  return spawnSync(command, args, { cwd: folder, env, encoding: "utf8", timeout: 900_000 });
}

/**
 * Like `attempt`, but it must succeed.
 * @type {(...parameters: Parameters<typeof attempt>) => string} Its standard output.
 */
export function output(folder, command, variables) {
  const { status, stdout, stderr, error } = attempt(folder, command, variables);
  assert.equal(status, 0, `${command.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout.trim();
}

/**
 * Starts a server for the length of a test.
 * @param {import("node:test").TestContext} test
 * @param {string} folder
 * @param {readonly string[]} command
 * @returns {Promise<string>} The loopback address that it prints.
 */
export function serve(test, folder, [command, ...args]) {
  const server = spawn(command, args, { cwd: folder, env: userEnvironment });
  test.after(() => server.kill());
  let printed = "";
  return new Promise((resolve, reject) => {
    const listen = (chunk) => {
      printed += stripVTControlCharacters(String(chunk));
      const address = printed.match(/http:\/\/(localhost|127\.0\.0\.1):\d+\//);
      if (address) resolve(address[0]);
    };
    server.stdout.on("data", listen);
    server.stderr.on("data", listen);
    server.on("exit", () => reject(new Error(`${command} ended early:\n${printed}`)));
  });
}
