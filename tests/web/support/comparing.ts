import type { Locator, Page } from "@playwright/test";
import type { Result } from "mwis-dd";
import { button, downloaded } from "./actions.js";
import { expect } from "./fixtures.js";

export async function openCompare(page: Page) {
  await page.goto("./");
  await page.getByRole("link", { name: "Compare" }).click();
}

/** Matches loosely, as scripts do, so that a second button with such a name fails the test. */
export async function startComparing(page: Page) {
  await page.getByRole("button", { name: "Compare" }).click();
}

export async function expectStatus(page: Page, text: string | RegExp) {
  await expect(page.getByRole("status")).toContainText(text, { timeout: 50_000 });
}

export function figure(page: Page, name: string): Locator {
  return page.getByRole("figure", { name });
}

export function rowOf(page: Page, table: string, label: string): Locator {
  const header = page.getByRole("rowheader", { name: label, exact: true });
  return page.getByRole("table", { name: table }).getByRole("row").filter({ has: header });
}

export async function exportedResults(page: Page): Promise<Result[]> {
  const text = await downloaded(page, button(page, "Download JSON Lines"));
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
