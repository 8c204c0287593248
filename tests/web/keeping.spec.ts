import {
  button,
  expectOptimum,
  field,
  PATH,
  reload,
  solveTo,
  startHardSolve,
  upload,
} from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

// Work is never lost, and never answers another question than the one that was asked.

test.beforeEach(({ page }) => page.goto("."));

test("an example's problem, weights and forced vertices do not reach the next graph", async ({
  page,
}) => {
  await button(page, "Examples").click();
  await page.getByRole("dialog").getByText("Street cameras").click();
  await field(page, "Weights").selectOption("mod100");
  await page.getByText("More options").click();
  await field(page, "Include").fill("1");
  await upload(page, { "path.clq": PATH });
  await solveTo(page, "13");

  await reload(page);
  await page.getByRole("radio", { name: "Street cameras" }).click();
  await expect(field(page, "Problem")).toHaveValue("vertex-cover");
  await expect(field(page, "Weights")).toHaveValue("mod100");
  await expect(button(page, "1 in")).toBeVisible();
});

test("an answer says when the question has changed since", async ({ page }) => {
  await solveTo(page, "\\d+");
  await field(page, "Problem").selectOption("clique");
  await expect(page.getByText("This answers an earlier question (independent set)")).toBeVisible();
  await solveTo(page, "\\d+");
  await expect(page.getByText("an earlier question")).toHaveCount(0);
});

test("two tabs keep each other's graphs, choices and runs", async ({ page, context }) => {
  await solveTo(page, "\\d+");
  const other = await context.newPage();
  await other.goto(".");
  await expectOptimum(other, "\\d+");
  await upload(page, { "path.clq": PATH });
  await solveTo(page, "13");
  await expect(other.getByRole("heading", { name: "Radio masts" })).toBeVisible();
  await other.getByRole("radio", { name: "path.clq" }).click();
  await button(other, "Force out: 2").click();
  await expectOptimum(other, "8");
  await expect(page.getByRole("radio", { name: /^Run/ })).toHaveCount(2);
  await field(page, "Weights").selectOption("unit");
  await solveTo(page, "3");

  await reload(other);
  await expect(other.getByRole("radio", { name: /^Run/ })).toHaveCount(3);
  await expect(field(other, "Weights")).toHaveValue("unit");
  await expect(button(other, "2 out")).toBeVisible();
});

test("a reload during a solve keeps the best solution", async ({ page, context }) => {
  await startHardSolve(page);
  const seen = Number(await page.locator(".value").innerText());
  // The page stores less often on a slow machine. Another tab shows what it has stored.
  const other = await context.newPage();
  await other.goto(".");
  const stored = async () => Number(await other.locator(".value").innerText());
  await expect.poll(stored).toBeGreaterThanOrEqual(seen);
  await other.close();
  await reload(page);
  await expect(page.getByRole("status")).toHaveText(/^\d+ Stopped/);
  expect(Number(await page.locator(".value").innerText())).toBeGreaterThanOrEqual(seen);
  await expect(page.getByRole("button", { name: "Force out" }).first()).toBeVisible();
});

test("Back returns to the view before, and keeps what was set since", async ({ page }) => {
  await expect(page.getByRole("heading", { name: "Radio masts" })).toBeVisible();
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(field(page, "Repeats")).toBeVisible();
  await field(page, "Time limit (s)").fill("7");
  await field(page, "Repeats").fill("3");
  await page.goBack();
  await expect(button(page, "Solve")).toBeVisible();
  await expect(field(page, "Time limit (s)")).toHaveValue("7");
  await page.goForward();
  await expect(field(page, "Repeats")).toHaveValue("3");
});

test("deleting a graph or a run can be undone", async ({ page }) => {
  await upload(page, { "path.clq": PATH });
  await solveTo(page, "13");
  await button(page, "Force out: 2").click();
  await expectOptimum(page, "8");
  await button(page, "Delete run").first().click();
  await expectOptimum(page, "13");
  await button(page, "Undo").click();
  await button(page, "Delete path.clq").click();
  await expect(page.getByRole("heading", { name: "Radio masts" })).toBeVisible();
  await button(page, "Undo").click();
  await expectOptimum(page, "8");
  await reload(page);
  await expect(page.getByRole("radio", { name: /^Run/ })).toHaveCount(2);
  await expect(button(page, "2 out")).toBeVisible();
});

test("a double click on Stop only stops", async ({ page }) => {
  await startHardSolve(page);
  await button(page, "Stop").dblclick({ delay: 150 });
  await expect(page.getByRole("status")).toHaveText(/^\d+ Stopped This/);
  await expect(page).toHaveURL(/#solve/);
  await expect(page.getByRole("radio", { name: /^Run/ })).toHaveCount(1);
});
