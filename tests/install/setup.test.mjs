import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import semver from "semver";
import { root } from "../../scripts/process.mjs";
import { suitsCheckout } from "../../scripts/setup.mjs";
import { attempt } from "../support/commands.mjs";
import { bareMachine } from "./support.mjs";

const build = ["node", "scripts/build.mjs"];

test("without apt, set-up names each missing tool and where to get it", () => {
  const { status, stderr } = attempt(root, build, { PATH: bareMachine("elsewhere") });
  assert.equal(status, 1);
  assert.match(stderr, /Emscripten: .*emscripten\.org\n {2}CMake: .*cmake\.org/);
});

test("with apt, set-up asks only for what is missing, and gives the command if that fails", () => {
  const bin = bareMachine("debian");
  const log = join(bin, "log");
  const stubs = {
    "apt-get": `echo "$*" >> '${log}'; exit 100`,
    sudo: 'exec "$@"',
    "dpkg-query": "exit 0",
    cmake: "exit 0",
  };
  for (const [name, body] of Object.entries(stubs)) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const { status, stderr } = attempt(root, build, { PATH: bin });
  const request = "install --yes --no-install-recommends emscripten make";
  assert.equal(readFileSync(log, "utf8"), `update\n${request}\n`);
  assert.equal(status, 1);
  assert.match(stderr, /Installing Emscripten, Make/);
  assert.ok(stderr.includes(`apt-get update && apt-get ${request}`), stderr);
});

test("set-up accepts a Node only if npm will, and the package's dependencies take all it claims", () => {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  const locked = Object.entries(packages);
  const objectors = (version, wanted) =>
    locked
      .filter(
        ([, entry]) => wanted(entry) && !semver.satisfies(version, entry.engines?.node ?? "*"),
      )
      .map(([name]) => name);
  for (const version of [
    "20.18.0",
    "20.19.0",
    "21.7.0",
    "22.12.0",
    "22.13.0",
    "23.5.0",
    "24.0.0",
    "25.0.0",
  ]) {
    assert.equal(suitsCheckout(version), objectors(version, () => true).length === 0, version);
    if (version !== "20.18.0")
      assert.deepEqual(
        objectors(version, (entry) => !entry.dev),
        [],
      );
  }
});

test("on Windows, set-up points to WSL", () => {
  const pretence = 'Object.defineProperty(process, "platform", { value: "win32" })';
  const { status, stderr } = attempt(root, [
    "node",
    `--import=data:text/javascript,${pretence}`,
    build[1],
  ]);
  assert.deepEqual([status, /needs WSL/.test(stderr)], [1, true]);
});
