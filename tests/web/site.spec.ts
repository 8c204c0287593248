import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { preview } from "vite";
import { button, expectAccessible, expectOptimum, solveTo } from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

const SITE = "dist/site";

test("at most 450 KB, gzipped, are fetched before the first solve", async ({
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
  expect(bytes).toBeLessThanOrEqual(450_000);
});

test("the content security policy refuses inline scripts", async ({ browser }) => {
  const page = await browser.newPage();
  await page.goto(".");
  await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow(/Policy/);
  await page.close();
});

test("the keyboard reaches Solve in eight steps, and then the explanations", async ({ page }) => {
  await page.goto(".");
  await expect(page.getByRole("heading", { name: "Radio masts" })).toBeVisible();
  for (let step = 0; step < 8; step++) await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expectOptimum(page, "\\d+");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tooltip")).toContainText("The share of all vertex pairs");
});

test("a phone's first screen has the sentence, the picture, Solve and help", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto(".");
  const picture = page.getByRole("img", { name: "Drawing of the graph" });
  const template = page.getByRole("link", { name: "Table template" });
  for (const part of [
    page.getByText("no two conflict"),
    picture,
    button(page, "Solve"),
    template,
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await button(page, "Help").click();
  await expect(page.getByRole("link", { name: "the paper" })).toHaveAttribute(
    "href",
    /2512\.15198/,
  );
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
    if (width < 640) await page.getByText("Options:").click();
    await page.getByText("More options").click();
    await solveTo(page, "\\d+");
    await page.getByRole("button", { name: "Force in" }).first().click();
    await expect(page.getByText(/^Forcing/)).toBeVisible();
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
    await button(page, "See where clustering loses").click();
    await expect(page.getByText("Layer 0 of 14")).toBeVisible();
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
