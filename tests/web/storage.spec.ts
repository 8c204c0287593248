import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  button,
  downloaded,
  expectOptimum,
  field,
  generate,
  PATH,
  solveTo,
  upload,
} from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

const VERSION_1 = readFileSync(new URL("../fixtures/saved-runs-v1.json", import.meta.url), "utf8");

async function solvePath(page: Page) {
  await page.goto(".");
  await upload(page, { "path.clq": PATH });
  await solveTo(page, "13");
}

async function exported(page: Page): Promise<string> {
  await button(page, "Saved work").click();
  return downloaded(page, button(page, "Export"));
}

test("graphs and runs survive a reload until they are deleted", async ({ page }) => {
  await solvePath(page);
  await page.reload();
  await expectOptimum(page, "13");
  await button(page, "Delete path.clq").click();
  await expect(page.getByRole("heading", { name: "Radio masts" })).toBeVisible();
  await page.reload();
  await expect(page.getByRole("heading", { name: "Radio masts" })).toBeVisible();
  expect(JSON.parse(await exported(page))).toMatchObject({ sources: [{}], runs: [] });
});

test("everything is exported, deleted and imported again", async ({ page }) => {
  await solvePath(page);
  const file = await exported(page);
  page.once("dialog", (question) => question.accept());
  await button(page, "Delete everything").click();
  await expect(page.getByText("Choose a file, an example or a random graph.")).toBeVisible();
  await upload(page, { "saved.json": file });
  await expectOptimum(page, "13");
});

test("saved runs of version 1 open, and those of a newer version are refused", async ({ page }) => {
  await page.goto(".");
  await upload(page, { "newer.json": JSON.stringify({ ...JSON.parse(VERSION_1), version: 3 }) });
  await expect(page.getByRole("alert")).toContainText("needs a newer mwis-dd");
  await expect(page.getByRole("radio", { name: "path.clq" })).toHaveCount(0);

  await upload(page, { "saved.json": VERSION_1 });
  await page.getByRole("radio", { name: "path.clq" }).check();
  await expectOptimum(page, "13");
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(page.getByRole("figure", { name: "Solve time" })).toContainText("cbc-adaptive");
});

const BROKEN_STORAGE = {
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("No room", "QuotaExceededError");
    };
  },
  blocked: () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Denied", "SecurityError");
    };
  },
};

for (const [state, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`${state} storage gives a message, and solving and exporting go on`, async ({ page }) => {
    await page.addInitScript(breakStorage);
    await solvePath(page);
    await expect(page.getByRole("alert")).toContainText(`storage is ${state}`);
    expect(JSON.parse(await exported(page)).runs).toHaveLength(1);
  });
}

test("a link restores the settings and a generated graph elsewhere", async ({ page, browser }) => {
  await page.goto(".");
  await generate(page, 30, 0.4);
  await field(page, "Problem").selectOption("clique");
  await field(page, "Strategy").selectOption("min");
  await field(page, "Width").fill("7");
  await solveTo(page, "\\d+");

  const elsewhere = await browser.newPage();
  await elsewhere.goto(page.url());
  await expect(field(elsewhere, "Width")).toHaveValue("7");
  await solveTo(elsewhere, await page.locator(".value").innerText());
  await elsewhere.close();
});

test("a link of version 1 opens, and a newer or damaged one is refused", async ({ page }) => {
  await page.goto('#solve?v=1&example=binary-code.clq&settings={"problem":"clique"}');
  await solveTo(page, "8");
  await page.goto("#solve?v=2");
  await expect(page.getByRole("alert")).toContainText("made by a newer version");
  await button(page, "Dismiss").click();
  await page.goto('#solve?v=1&settings={"width":0}');
  await expect(page.getByRole("alert")).toContainText("width must be");
});
