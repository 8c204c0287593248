import assert from "node:assert/strict";
import { join } from "node:path";
import { before, test } from "node:test";
import { root } from "../../scripts/process.mjs";
import { output, serve } from "../support/commands.mjs";
import { bareMachine, checkInstalled, newApp, npmInstall, openPage } from "./support.mjs";

const app = newApp("app");
const vite = join(root, "node_modules/.bin/vite");

before(() => {
  // Its scripts would build again what the other tests are using.
  const packed = output(root, [
    "npm",
    "pack",
    "--ignore-scripts",
    "--json",
    "--pack-destination",
    app,
  ]);
  output(app, [...npmInstall, `./${JSON.parse(packed)[0].filename}`], { PATH: bareMachine("bin") });
});

test("a tarball installs without a compiler", (test) => checkInstalled(test, app));

async function checkViteApp(test, command) {
  const address = await serve(test, app, [vite, command, "--host", "127.0.0.1", "--port", "0"]);
  const page = await openPage(test, address);
  assert.equal(await page.locator("output").textContent(), "optimal a,c");
}

test("a Vite app with no configuration solves in dev", (test) => checkViteApp(test, "dev"));

test("a Vite app with no configuration solves when built", (test) => {
  output(app, [vite, "build"]);
  return checkViteApp(test, "preview");
});
