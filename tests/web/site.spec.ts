import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { preview } from "vite";
import { button, expectAccessible, expectOptimum, solveTo } from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

const SITE = "dist/site";

test("at most 400 KB, gzipped, are fetched before the first solve", async ({
  page,
  context,
  baseURL,
}) => {
  const fetched = new Set<string>();
  context.on("request", (request) => fetched.add(request.url().replace(`${baseURL}`, "")));
  await page.goto(".");
  await expect(page.locator(".vertex").first()).toBeVisible();
  await page.waitForLoadState("networkidle");
  const files = [...fetched].map((path) => join(SITE, path || "index.html"));
  expect(files.filter((file) => file.endsWith(".wasm"))).toHaveLength(1);
  const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
  expect(bytes).toBeLessThanOrEqual(400_000);
});

test("the content security policy refuses inline scripts", async ({ browser }) => {
  const page = await browser.newPage();
  await page.goto(".");
  await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow(/Policy/);
  await page.close();
});

test("a graph is solved, and a term explained, by keyboard alone", async ({ page }) => {
  await page.goto(".");
  await expect(page.getByRole("heading", { name: "Radio masts" })).toBeVisible();
  const explained = [];
  while (!(await button(page, "Solve").evaluate((solve) => solve === document.activeElement))) {
    await page.keyboard.press("Tab");
    explained.push(...(await page.getByRole("tooltip").allTextContents()));
  }
  expect(explained).toContain("The most nodes in a diagram's layer");
  await page.keyboard.press("Enter");
  await expectOptimum(page, "\\d+");
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
] as const) {
  test(`${colorScheme}, ${width} pixels wide: no serious axe finding, nothing cut off`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width, height: 800 });
    const check = async () => {
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    };
    await page.goto("#solve?v=1&example=dinner-guests.gml");
    await page.getByText("More options").click();
    await solveTo(page, "\\d+");
    await check();
    await page.getByRole("link", { name: "Explore" }).click();
    await expect(page.getByRole("figure", { name: "Clusters" }).locator("svg")).toBeVisible();
    await check();
  });
}

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  /** Serves a copy of the site that a test can change or take away. */
  async function visitCopy(page: Page, outDir: string) {
    cpSync(SITE, outDir, { recursive: true });
    const server = await preview({
      configFile: false,
      base: "/copy/",
      build: { outDir },
      preview: { host: "127.0.0.1", port: 0 },
    });
    await page.goto(server.resolvedUrls?.local[0] ?? "");
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    return server;
  }

  test("the site works offline after one visit, with the parts not yet opened", async ({
    page,
  }, info) => {
    const server = await visitCopy(page, info.outputPath("site"));
    await server.close();
    await page.reload();
    await solveTo(page, "\\d+");
    await page.getByRole("link", { name: "Explore" }).click();
    await button(page, "Open a small example").click();
    await expect(page.getByText("Layer 0 of 10")).toBeVisible();
  });

  test("an update waits until it is accepted", async ({ page }, info) => {
    const server = await visitCopy(page, info.outputPath("site"));
    const edit = (name: string, from: RegExp, to: string) => {
      const file = info.outputPath("site", name);
      writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
    };
    edit("index.html", /<title>/, "<title>Updated ");
    edit("sw.js", /index\.html["`],revision:["`]/, "$&updated");
    await page.reload();
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(page.getByRole("alert")).toContainText("A new version is ready");
    await expect(page).toHaveTitle(/^mwis-dd/);
    await button(page, "Reload").click();
    await expect(page).toHaveTitle(/^Updated/);
    await server.close();
  });
});
