import assert from "node:assert/strict";
import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { find, root } from "../../scripts/process.mjs";
import { tools } from "../../scripts/tools.mjs";
import { output, serve } from "../support/commands.mjs";
import { scratch } from "../support/scratch.mjs";

export const npmInstall = ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"];

/** A project that has never seen this one, with the sources of both small apps. */
export function newApp(name) {
  const app = scratch(name);
  writeFileSync(join(app, "package.json"), JSON.stringify({ private: true, type: "module" }));
  for (const sources of ["node-app", "vite-app"]) {
    cpSync(join(root, "tests/install", sources), app, { recursive: true });
  }
  return app;
}

/** A folder to use as the whole PATH of a machine that has only Node and git. */
export function bareMachine(name) {
  const folder = scratch(name);
  // git and npm themselves call the last five.
  for (const tool of ["node", "npm", "git", "sh", "env", "sed", "basename", "uname"]) {
    symlinkSync(find(tool), join(folder, tool));
  }
  return folder;
}

export async function openPage(test, address) {
  const browser = await chromium.launch({ executablePath: tools.chromium.locate() });
  test.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(address);
  return page;
}

/** What must work however the package was installed. */
export async function checkInstalled(test, app) {
  const mwis = join(app, "node_modules/.bin/mwis");

  await test.test("mwis solve", () => {
    writeFileSync(join(app, "path.clq"), "p edge 3 2\nn 2 5\ne 1 2\ne 2 3\n");
    const { status, value, solution } = JSON.parse(
      output(app, [mwis, "solve", "path.clq", "--json"]),
    );
    assert.deepEqual([status, value, solution], ["optimal", "5", ["2"]]);
  });

  await test.test("import, with types", () => {
    output(app, [
      join(root, "node_modules/.bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "main.mts",
    ]);
    assert.equal(output(app, ["node", "main.mjs"]), "optimal 3");
  });

  await test.test("mwis serve", async (test) => {
    const page = await openPage(test, await serve(test, app, [mwis, "serve", "--port", "0"]));
    await page.getByRole("button", { name: "Solve", exact: true }).click();
    await page
      .getByRole("status")
      .filter({ hasText: /proved optimal/i })
      .waitFor();
  });
}
