import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/process.mjs";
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
