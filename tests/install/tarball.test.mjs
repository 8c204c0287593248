import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { serveFolder } from "../../dist/package/cli/serve.js";
import { root } from "../../scripts/process.mjs";
import { output, serve } from "../support/commands.mjs";
import { scratch } from "../support/scratch.mjs";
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

/** On a plain file server, under a path. */
async function openStatic(test, site) {
  const server = await serveFolder(join(site, "../"), 0);
  test.after(() => server.close());
  return openPage(test, `http://127.0.0.1:${server.address().port}/site/`);
}

test("the docs' page solves from a copied folder, with no bundler", async (test) => {
  const site = scratch("copied/site");
  cpSync(join(app, "node_modules/mwis-dd/dist/package/browser"), join(site, "mwis-dd"), {
    recursive: true,
  });
  const [, html] = /^```html\n(.*?)^```$/ms.exec(
    readFileSync(join(root, "docs/recipes.md"), "utf8"),
  );
  const imports = JSON.stringify({ imports: { "mwis-dd": "./mwis-dd/index.js" } });
  const map = `<script type="importmap">${imports}</script>`;
  writeFileSync(
    join(site, "index.html"),
    `${map}${html}<script type="module" src="main.js"></script>`,
  );
  cpSync(join(app, "main.js"), join(site, "main.js"));
  const page = await openStatic(test, site);
  await page.getByText("The best weight is 4.").waitFor();
  assert.equal(await page.locator("output").textContent(), "optimal a,c");
});

for (const format of ["esm", "iife"]) {
  test(`an esbuild bundle with no configuration solves, as ${format}`, async (test) => {
    const site = scratch(`${format}/site`);
    const esbuild = join(root, "node_modules/.bin/esbuild");
    output(app, [esbuild, "main.js", "--bundle", `--format=${format}`, `--outdir=${site}`]);
    cpSync(join(app, "index.html"), join(site, "index.html"));
    const page = await openStatic(test, site);
    assert.equal(await page.locator("output").textContent(), "optimal a,c");
  });
}
