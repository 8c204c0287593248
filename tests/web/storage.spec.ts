import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  button,
  downloaded,
  expectOptimum,
  PATH,
  reload,
  solveTo,
  upload,
} from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

const savedWork = (version: number) =>
  readFileSync(new URL(`../fixtures/saved-runs-v${version}.json`, import.meta.url), "utf8");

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
  await reload(page);
  await expectOptimum(page, "13");
  await button(page, "Delete path.clq").click();
  await expect(page.getByRole("heading", { name: "Radio masts" })).toBeVisible();
  await reload(page);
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

for (const version of [1, 2]) {
  test(`saved work of version ${version} opens`, async ({ page }) => {
    await page.goto(".");
    await upload(page, { "saved.json": savedWork(version) });
    await page.getByRole("radio", { name: "path.clq" }).click();
    await expectOptimum(page, version === 1 ? "13" : "8");
    await expect(button(page, "2 out")).toHaveCount(version - 1);
    await page.getByRole("link", { name: "Compare" }).click();
    await expect(page.getByRole("figure", { name: "Solve time" })).toContainText("cbc-adaptive");
  });
}

test("saved work of a newer version is refused", async ({ page }) => {
  await page.goto(".");
  await upload(page, { "newer.json": savedWork(2).replace('"version":2', '"version":3') });
  await expect(page.getByRole("alert")).toContainText("needs a newer mwis-dd");
  await expect(page.getByRole("radio", { name: "path.clq" })).toHaveCount(0);
});

test("a browser database of version 1 opens whole", async ({ page }) => {
  await page.goto("icon.svg");
  await page.evaluate(async (text) => {
    const saved = JSON.parse(text, (_, value) =>
      value?.base64 ? Uint8Array.from(atob(value.base64), (letter) => letter.charCodeAt(0)) : value,
    );
    const request = indexedDB.open("mwis-dd", 1);
    request.onupgradeneeded = () => {
      for (const kind of ["sources", "runs", "comparisons"]) {
        const store = request.result.createObjectStore(kind, { keyPath: "id" });
        for (const document of saved[kind]) store.put(document);
      }
    };
    await new Promise((resolve) => request.addEventListener("success", resolve));
    request.result.close();
  }, savedWork(1));
  await page.goto(".");
  await expectOptimum(page, "13");
  const { version: _, ...everything } = JSON.parse(savedWork(1));
  expect(JSON.parse(await exported(page))).toMatchObject(everything);
});

test("a run of a file that now reads differently is kept, but is not its answer", async ({
  page,
}) => {
  await page.goto(".");
  await upload(page, { "saved.json": savedWork(1).replaceAll('"13"', '"14"') });
  await page.getByRole("radio", { name: "path.clq" }).click();
  await expect(page.getByText("now reads differently").first()).toBeVisible();
  await expect(page.getByRole("status")).toContainText("Press Solve");
  expect(JSON.parse(await downloaded(page, button(page, "Download record"))).value).toBe("14");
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
