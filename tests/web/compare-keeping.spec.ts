import { readFileSync } from "node:fs";
import { button, field, PATH, reload, upload } from "./support/actions.js";
import {
  expectStatus,
  exportedResults,
  figure,
  holdAfter,
  openCompare,
  rowOf,
  startComparing,
  startHeld,
} from "./support/comparing.js";
import { expect, test } from "./support/fixtures.js";

test("Stop, Resume and a reload in mid-comparison lose and repeat nothing", async ({ page }) => {
  await startHeld(page);
  await page.getByRole("button", { name: "Stop" }).click();
  await expectStatus(page, "Stopped after 7 of 14 runs");
  const before = await exportedResults(page);

  await holdAfter(page, 2);
  await button(page, "Resume").click();
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", "9");
  await reload(page);
  await expectStatus(page, "Stopped after 9 of 14 runs");
  await button(page, "Resume").click();
  await expectStatus(page, "7 runs proved optimal; 7 stopped by a limit");
  const after = await exportedResults(page);
  expect(after.slice(0, before.length)).toEqual(before);
  expect(new Set(after.map((run) => run.file + run.configuration)).size).toBe(14);
  await expect(rowOf(page, "Optima", "hard.txt")).toContainText(/\d+ to \d+Stopped by a limit/);
  await expect(figure(page, "Solve time")).toContainText("Stopped by a limit");
});

test("a double click on Stop starts nothing, and nor does a second tab", async ({ page }) => {
  await startHeld(page);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await button(other, "Resume").click();
  await expect(other.getByText("This comparison is running in another tab.")).toBeVisible();

  await button(page, "Stop").dblclick({ delay: 150 });
  await expectStatus(page, "Stopped after 7 of 14 runs");
  // Only a tab that is idle lets go of the comparison.
  await holdAfter(other, 0);
  await button(other, "Resume").click();
  await expect(other.getByText(/now min on hard\.txt/)).toBeVisible();
  await expect(page.getByRole("list", { name: "Saved comparisons" }).locator("li")).toHaveCount(1);
});

test("a tab that has missed some runs does not overwrite them", async ({ page }) => {
  await startHeld(page);
  await button(page, "Stop").click();
  await expectStatus(page, "Stopped after 7 of 14 runs");
  const stale = await page.context().newPage();
  await stale.addInitScript(() =>
    Object.defineProperty(BroadcastChannel.prototype, "onmessage", { set() {} }),
  );
  await stale.goto(page.url());
  await expectStatus(stale, "Stopped after 7 of 14 runs");
  await button(page, "Resume").click();
  await expectStatus(page, "Finished");
  const complete = await exportedResults(page);

  await button(stale, "Resume").click();
  await expectStatus(stale, "Finished");
  await reload(stale);
  await expectStatus(stale, "Finished");
  expect(await exportedResults(stale)).toEqual(complete);
});

test("Back keeps the configurations", async ({ page }) => {
  await openCompare(page);
  await button(page, "Remove pas-fixed").click();
  await page.getByRole("link", { name: "Solve" }).click();
  await page.getByRole("link", { name: "Compare" }).click();
  await field(page, "Your own formula").fill("-weight");
  await expect(page.getByText("× 7 configurations")).toBeVisible();
  await page.goBack();
  await expect(button(page, "Solve")).toBeVisible();
  await page.goBack();
  await expect(field(page, "Your own formula")).toHaveValue("-weight");
  await expect(button(page, "Remove pas-fixed")).toHaveCount(0);
});

test("saved comparisons say how they differ, and can be renamed and brought back", async ({
  page,
}) => {
  await openCompare(page, { configurations: [{ strategy: "pas-fixed" }], repeat: 1 });
  await upload(page, { "path.clq": PATH });
  const items = page.getByRole("list", { name: "Saved comparisons" }).getByRole("listitem");
  for (const width of ["2", "3"]) {
    await field(page, "Width").fill(width);
    await startComparing(page);
    await expect(items.first()).toContainText(
      new RegExp(`1 of 1 run .*Width: ${width}.*pas-fixed`),
    );
  }
  page.once("dialog", (question) => question.accept("Narrow"));
  await items.last().getByText("Rename").click();
  await items.last().getByText("Delete").click();
  await button(page, "Undo").click();
  await items.filter({ hasText: "Narrow" }).getByText("Open").click();
  expect(await exportedResults(page)).toMatchObject([{ settings: { width: 2 } }]);
});

test("a comparison saved by version 1 opens whole", async ({ page }) => {
  const saved = readFileSync(new URL("../fixtures/saved-runs-v1.json", import.meta.url), "utf8");
  const { title, results } = JSON.parse(saved).comparisons.at(-1);
  await openCompare(page);
  await upload(page, { "saved.json": saved });
  await expect(page.getByRole("heading", { level: 2, name: title })).toBeVisible();
  await expectStatus(page, `Finished: ${results.length} runs proved optimal`);
  expect(await exportedResults(page)).toEqual(results);
});
