import type { Locator, Page } from "@playwright/test";
import type { Result } from "mwis-dd";
import { button, downloaded, field, PATH, upload } from "./actions.js";
import { expect } from "./fixtures.js";

/** Far too hard for the paper's strategies, so that a run on it ends only by a limit. */
const HARD = Array.from({ length: 4000 }, (_, i) => `${i % 401} ${(i ** 3 + i) % 397}\n`).join("");

/** By the navigation, or else by a link that holds a setup. */
export async function openCompare(page: Page, setup?: object) {
  const query = new URLSearchParams({ v: "1", compare: JSON.stringify(setup) });
  await page.goto(setup ? `./#compare?${query}` : "./");
  if (!setup) await page.getByRole("link", { name: "Compare" }).click();
  await expect(page.getByRole("list", { name: "Configurations" })).toBeVisible();
}

/** Matches loosely, as scripts do, so that a second button with such a name fails the test. */
export async function startComparing(page: Page) {
  await page.getByRole("button", { name: "Compare" }).click();
}

/** Lifts the time limit of the page's run after so many more, so that the test can catch it. */
export async function holdAfter(page: Page, runs: number) {
  await page.evaluate((left) => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.name === "measure" && left-- === 0) {
        message.input[1] = { ...message.input[1], timeLimit: 600 };
      }
      post.call(this, message, transfer);
    };
  }, runs);
}

/** Seven runs that end at once, and seven that each last to a short limit. The first is held. */
export async function startHeld(page: Page) {
  await openCompare(page);
  await upload(page, { "hard.txt": HARD, "path.clq": PATH });
  await field(page, "Time limit (s)").fill("0.1");
  await holdAfter(page, 7);
  await startComparing(page);
  await expect(page.getByText(/^7 of 14 runs.*now min on hard\.txt/)).toBeVisible();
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
