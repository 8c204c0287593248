import type { Page } from "@playwright/test";
import { button, downloaded, field, generate, solveTo } from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

const side = (page: Page, position: number) => page.getByRole("article").nth(position);

async function longestPath(page: Page, meaning: string): Promise<number> {
  const fact = side(page, 0).locator(".facts > div", { hasText: meaning });
  return Number(await fact.getByRole("definition").textContent());
}

test.beforeEach(async ({ page }) => {
  await page.goto("#explore");
  await button(page, "Open a small example").click();
  await expect(page.getByText("Layer 0 of 10")).toBeVisible();
});

test("the restricted and relaxed diagrams enclose the exact one's optimum", async ({ page }) => {
  await page.getByRole("slider", { name: "Width" }).press("ArrowLeft");
  await expect(side(page, 0)).toContainText("Widest layer2");
  await expect(side(page, 0).locator(".node.merged")).not.toHaveCount(0);
  await expect(side(page, 0).locator(".cutset")).not.toHaveCount(0);
  await expect(side(page, 0).locator(".arc.longest")).toHaveCount(10);
  const upper = await longestPath(page, "Upper bound");
  await field(page, "Diagram").selectOption("restricted");
  const lower = await longestPath(page, "Lower bound");
  await field(page, "Diagram").selectOption("exact");
  const optimum = await longestPath(page, "Optimum");
  expect(lower).toBeLessThanOrEqual(optimum);
  expect(upper).toBeGreaterThan(optimum);

  await page.getByRole("link", { name: "Solve" }).click();
  await solveTo(page, String(optimum));
});

test("two strategies are stepped through side by side, with their clusters", async ({ page }) => {
  await field(page, "Second strategy").selectOption("pas-fixed");
  await page.getByRole("slider", { name: "Layer" }).press("ArrowRight");
  for (const position of [0, 1]) {
    await expect(side(page, position)).toContainText(/Vertex [A-J] is decided next\. \w+/);
    await expect(side(page, position).locator("tbody").first().locator("tr")).toHaveCount(2);
  }
  await expect(page.getByRole("figure", { name: "Clusters of pas-fixed" })).toContainText(
    "Cluster 2",
  );

  await page.reload();
  await expect(side(page, 1).getByRole("heading")).toHaveText("pas-fixed");
});

test("the Graphviz file has the nodes and arcs that are drawn", async ({ page }) => {
  const dot = await downloaded(page, button(page, "Download Graphviz").first());
  expect(dot).toMatch(/^digraph "min, relaxed" \{/);
  await expect(side(page, 0).locator(".node")).toHaveCount(
    dot.split(/^ {2}n\d+_\d+ \[/m).length - 1,
  );
  await expect(side(page, 0).locator(".arc")).toHaveCount(dot.split(" -> ").length - 1);
});

test("a larger graph shows the width of each layer", async ({ page }) => {
  await generate(page, 150, 0.3);
  await expect(side(page, 0)).toContainText("Too large to draw");
  await expect(page.getByRole("figure", { name: "Width of each layer" })).toContainText("150");
});
