import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/process.mjs";
import { buildNative, configureNative } from "../../scripts/targets.mjs";
import { output } from "../support/commands.mjs";
import { scratch } from "../support/scratch.mjs";

test("a separate program finds and links the installed engine", () => {
  const engine = configureNative("native", []);
  buildNative(engine, "mwis");
  const prefix = scratch("prefix");
  output(root, ["cmake", "--install", engine, "--prefix", prefix]);

  const app = scratch("app");
  cpSync(join(root, "tests/install/cmake-app"), app, { recursive: true });
  output(app, ["cmake", "-B", "build", `-DCMAKE_PREFIX_PATH=${prefix}`]);
  output(app, ["cmake", "--build", "build"]);
  assert.equal(output(app, ["build/app"]), "4 with 2 vertices");
});
