import type { Locator, Page } from "@playwright/test";
import { button, downloaded, expectAccessible, field, reload, solveTo } from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

const side = (page: Page, position: number) => page.getByRole("article").nth(position);
const fact = (within: Locator, name: string) =>
  within.locator(".facts > div", { hasText: new RegExp(`^${name}`) }).getByRole("definition");
const slider = (page: Page, name: string) => page.getByRole("slider", { name });

async function figure(page: Page, position: number, name: string): Promise<number> {
  return Number.parseFloat((await fact(side(page, position), name).textContent()) ?? "");
}

test.beforeEach(async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 680 });
  await page.goto("#explore");
  await expect(page.getByText("Layer 0 of 14")).toBeVisible();
});

test("it opens on what clustering gains, with diagrams in sight, and shows a loss", async ({
  page,
}) => {
  await expect(side(page, 0).locator(".diagram .node").first()).toBeInViewport({ ratio: 1 });
  expect(await figure(page, 0, "Steps")).toBeGreaterThan(3 * (await figure(page, 1, "Steps")));
  expect(await figure(page, 0, "Upper bound")).toBeGreaterThan(
    await figure(page, 1, "Upper bound"),
  );

  await button(page, "See where clustering loses").click();
  await expect(fact(side(page, 0), "Steps")).toHaveText("3 of 3");
  expect(await figure(page, 1, "Steps")).toBeGreaterThan(9);
});

test("the search is stepped through, from the root to the proof", async ({ page }) => {
  const search = side(page, 1);
  await slider(page, "Step").press("Home");
  await expect(search.locator(".subproblem-note")).toContainText("It waits in the queue");
  await button(page, "Next step").click();
  await expect(search.locator(".subproblem-note")).toContainText(
    "so it branches into 3 subproblems",
  );
  await expect(search.locator(".queue button")).toHaveCount(3);
  await expect(search.locator(".tree .open")).toHaveCount(3);
  expect(await figure(page, 1, "Bound")).toBeGreaterThan(await figure(page, 1, "Best solution"));

  const next = /\d+/.exec((await search.locator(".queue button").first().textContent()) ?? "");
  await button(page, "Next step").click();
  await expect(search.getByLabel("Subproblem", { exact: true })).toHaveValue(next?.[0] ?? "");
  await expect(search.locator(".subproblem-note")).toContainText("In step 2");
  await expect(search.locator(".queue button")).toHaveCount(2);

  await slider(page, "Step").press("End");
  await expect(search).toContainText("the best solution is optimal");
  const best = await figure(page, 1, "Best solution");
  await page.getByRole("link", { name: "Solve" }).click();
  await solveTo(page, String(best));
});

test("a subproblem opens as its diagrams, which enclose its optimum", async ({ page }) => {
  await side(page, 0).locator(".tree .branched").nth(1).click();
  await expect(side(page, 0).locator(".subproblem-note")).toContainText("has taken");
  const note = await side(page, 0).locator(".subproblem-note").textContent();
  const [, left, lower, upper] =
    /(\d+) vertices left.*gives (\d+).* one (\d+)/.exec(note ?? "") ?? [];
  await expect(side(page, 0).locator(".diagram .arc.longest")).toHaveCount(Number(left));
  await expect(fact(side(page, 0), "Upper bound")).toHaveText(upper ?? "");
  await expect(side(page, 0).locator(".diagram .merged")).not.toHaveCount(0);
  await expect(side(page, 0).locator(".diagram .cutset")).not.toHaveCount(0);

  await field(page, "Diagram").selectOption("restricted");
  await expect(fact(side(page, 0), "Lower bound")).toHaveText(lower ?? "");
  await expect(side(page, 0).locator(".diagram .dropped")).not.toHaveCount(0);
  await field(page, "Diagram").selectOption("exact");
  const optimum = await figure(page, 0, "Optimum");
  expect([Number(lower) <= optimum, optimum < Number(upper)]).toEqual([true, true]);
  await expectAccessible(page);
});

test("the drawing follows the layer, and a link brings the choices back", async ({ page }) => {
  await field(page, "Second strategy").selectOption("pas-fixed");
  await expect(page.getByRole("figure", { name: "Clusters of pas-fixed" })).toContainText(
    "Cluster 2",
  );
  await slider(page, "Layer").press("ArrowRight");
  await button(page, "Next layer").click();
  for (const own of [side(page, 0), side(page, 1)]) {
    await expect(own.locator(".vertex.undecided")).toHaveCount(11);
    const next = await own.locator(".vertex.next text").first().textContent();
    await expect(own).toContainText(`Vertex ${next} is decided next.`);
  }
  await reload(page);
  await expect(side(page, 1)).toHaveAccessibleName("pas-fixed");
});

test("a formula is checked, explains its picks, and goes into the link", async ({ page }) => {
  await field(page, "First score").fill("states / wieght");
  await expect(page.getByRole("alert")).toContainText("did you mean weight?");
  await expect(page.getByRole("alert").locator("mark")).toHaveText("wieght");
  await expect(side(page, 0)).toHaveAccessibleName("min");

  await field(page, "First score").fill("(states + 1) / weight");
  const rows = side(page, 0).getByRole("table", { name: "Scores" }).getByRole("row");
  await expect(rows.first().locator("th")).toHaveText(["Candidates", "states", "weight", /^Score/]);
  await expect(rows.nth(1).locator("th, td")).toHaveText(["I, K", "1", "20", "0.1"]);
  await expect(side(page, 0)).toContainText(/Vertex I is decided next.*lowest \(states \+ 1\)/);
  await reload(page);
  await expect(field(page, "First score")).toHaveValue("(states + 1) / weight");

  await side(page, 1).getByLabel("Starting formulas").selectOption("states / weight");
  await expect(side(page, 1)).toHaveAccessibleName("cbc-fixed by states / weight");
});

test("a link of the first version opens", async ({ page }) => {
  await page.goto("#explore?v=1&example=dinner-guests.gml&explore=restricted+2+pas-fixed+min");
  await expect(page.getByText("Layer 0 of 10")).toBeVisible();
  await expect(page.getByRole("img", { name: "restricted diagram of pas-fixed" })).toBeVisible();
  await expect(fact(side(page, 1), "Widest layer")).toHaveText("2");
});

test("the Graphviz file has the nodes and arcs that are drawn", async ({ page }) => {
  await field(page, "Diagram").selectOption("restricted");
  const drawn = side(page, 0).getByRole("img", { name: "restricted diagram" });
  await expect(drawn).toBeVisible();
  const dot = await downloaded(page, button(page, "Download Graphviz").first());
  expect(dot).toMatch(/^digraph "min, restricted" \{/);
  await expect(drawn.locator(".node")).toHaveCount(dot.split(/^ {2}n\d+_\d+ \[/m).length - 1);
  await expect(drawn.locator(".dropped")).toHaveCount(dot.split("dotted").length - 1);
  await expect(drawn.locator(".arc")).toHaveCount(dot.split(" -> ").length - 1);
});

test("a larger graph shows the start of its search and the width of each layer", async ({
  page,
}) => {
  const generated = JSON.stringify({ vertices: 300, density: 0.03, seed: 1, weights: "mod100" });
  await page.goto(`#explore?${new URLSearchParams({ v: "1", generated })}`);
  await expect(side(page, 0)).toContainText("Too large to draw");
  await expect(side(page, 0)).toContainText("This search is too long to keep");
  await expect(page.getByRole("figure", { name: "Width of each layer" })).toContainText("300");
});
