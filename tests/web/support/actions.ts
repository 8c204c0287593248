import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import type { Locator, Page } from "@playwright/test";
import { expect } from "./fixtures.js";

/** The path 1-2-3-4-5. Its one best independent set is {2, 4}, of weight 13. */
export const PATH = "p edge 5 4\nn 1 2\nn 2 7\nn 3 3\nn 4 6\nn 5 1\ne 1 2\ne 2 3\ne 3 4\ne 4 5\n";

export function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

export function field(page: Page, label: string): Locator {
  return page.getByLabel(label, { exact: true });
}

export async function upload(page: Page, files: Record<string, string | Uint8Array>) {
  const payloads = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(content),
  }));
  await page.locator("input[type=file]").first().setInputFiles(payloads);
}

export async function generate(page: Page, vertices: number, density: number) {
  await button(page, "Generate").click();
  await field(page, "Vertices").fill(String(vertices));
  await field(page, "Density").fill(String(density));
  await button(page, "Add graph").click();
}

/** Matches loosely, as scripts do, so that a second button with such a name fails the test. */
export async function solve(page: Page) {
  await page.getByRole("button", { name: "Solve" }).click();
}

export async function expectOptimum(page: Page, value: string) {
  await expect(page.getByRole("status")).toHaveText(new RegExp(`^${value} Proved optimal`));
}

export async function solveTo(page: Page, value: string) {
  await solve(page);
  await expectOptimum(page, value);
}

export async function downloaded(page: Page, buttonToClick: Locator): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download"), buttonToClick.click()]);
  return readFile(await download.path(), "utf8");
}

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
}

/** The cells of the table of vertices, row by row, with a bar between them. */
export async function expectRows(page: Page, rows: string[]) {
  const read = () =>
    page
      .getByRole("table", { name: "Vertices" })
      .locator("tbody tr")
      .evaluateAll((all) =>
        all.map((row) =>
          [...row.children]
            .slice(0, 4)
            .map((cell) => cell.textContent?.trim())
            .join("|"),
        ),
      );
  await expect.poll(read).toEqual(rows);
}

/** Starts a solve that is far too hard to end, and waits for its first solution. */
export async function startHardSolve(page: Page) {
  await generate(page, 600, 0.02);
  await solve(page);
  await expect(page.getByRole("status")).toHaveText(/^[1-9]\d* Searching/);
}

/** A test can reload within a millisecond of a change, while the page is still storing it. */
export async function reload(page: Page): Promise<void> {
  await page.evaluate(async () => {
    const outcome = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) =>
        request.addEventListener("success", () => resolve(request.result)),
      );
    const database = await outcome(indexedDB.open("mwis-dd"));
    const kinds = [...database.objectStoreNames];
    // A reader of every store waits for all the writes begun before it.
    await outcome(database.transaction(kinds).objectStore(kinds[0]).count());
    database.close();
  });
  await page.reload();
}
