import assert from "node:assert/strict";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { root } from "../../scripts/process.mjs";
import { attempt, output } from "../support/commands.mjs";
import { scratch } from "../support/scratch.mjs";
import { bareMachine, checkInstalled, newApp, npmInstall } from "./support.mjs";

const repository = scratch("repository");
const install = [...npmInstall, `git+file://${repository}`];

// A copy of the working tree, so that changes are tested before they are committed.
before(() => {
  const files = output(root, ["git", "ls-files", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\n").filter((file) => existsSync(join(root, file)))) {
    cpSync(join(root, file), join(repository, file));
  }
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  const git = ["git", ...settings.flatMap((setting) => ["-c", setting])];
  for (const step of ["init", "add --all", "commit --message=test"]) {
    output(repository, [...git, ...step.split(" ")]);
  }
});

test("a git install builds the package", (test) => {
  const app = newApp("app");
  output(app, install);
  return checkInstalled(test, app);
});

test("a git install without Emscripten says so, and installs no system package", () => {
  const bin = bareMachine("bin");
  const witness = join(bin, "called");
  for (const installer of ["apt-get", "sudo"]) {
    writeFileSync(join(bin, installer), `#!/bin/sh\n: > '${witness}'\n`, { mode: 0o755 });
  }
  const { status, stderr } = attempt(newApp("bare-app"), install, { PATH: bin });
  assert.notEqual(status, 0);
  assert.match(stderr, /needs Emscripten/);
  assert.equal(existsSync(witness), false);
});
