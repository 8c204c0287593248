import { zipSync } from "fflate";
import { button, expectAccessible, field, PATH, reload, upload } from "./support/actions.js";
import {
  expectStatus,
  exportedResults,
  figure,
  openCompare,
  rowOf,
  startComparing,
  startHeld,
} from "./support/comparing.js";
import { expect, test } from "./support/fixtures.js";

const CLUSTERED = ["cbc", "pas", "pas-vo"].flatMap((name) => [`${name}-fixed`, `${name}-adaptive`]);

test("an upload and one click compare the paper's seven strategies", async ({ page }) => {
  await page.goto("./");
  await upload(page, { "path.clq": PATH });
  await startComparing(page);
  await expectStatus(page, "7 runs proved optimal, with value 13");
  const chart = figure(page, "Solve time").locator("svg");
  for (const strategy of ["min", ...CLUSTERED]) await expect(chart).toContainText(strategy);
  await expect(rowOf(page, "Optima", "path.clq")).toContainText("13Proved optimal by 7 of 7");

  await reload(page);
  await expectStatus(page, "7 runs proved optimal");
  await page.getByRole("list", { name: "Saved comparisons" }).getByText("Delete").click();
  await expectStatus(page, "Charts and tables appear here");
  await reload(page);
  await expectStatus(page, "Charts and tables appear here");
});

test("a zip is grouped by its folders, and part of it can be picked", async ({ page }) => {
  // The paper's rule gives the vertices 0 to 4 the weights 2 to 6.
  const graphs = [
    ["dens-0.3/path.dat", "0 1\n1 2\n2 3\n3 4\n", "12"],
    ["dens-0.3/star.dat", "0 1\n0 2\n0 3\n0 4\n", "18"],
    ["dens-0.8/triangle.dat", "0 1\n0 2\n1 2\n", "4"],
  ];
  const files = Object.fromEntries(
    graphs.map(([name, edges]) => [`set/${name}`, Buffer.from(edges)]),
  );
  await openCompare(page);
  await upload(page, { "set.zip": zipSync(files) });
  await button(page, "Use the paper's weights").click();
  await startComparing(page);
  await expectStatus(page, "21 runs proved optimal");
  await expect(rowOf(page, "by density", "0.3").getByRole("cell").first()).toHaveText("2");
  for (const [name, , value] of graphs) {
    await expect(rowOf(page, "Optima", name).getByRole("cell").nth(2)).toHaveText(value);
  }
  expect((await exportedResults(page))[0].file).toContain("dens-0.8");

  await page.getByText("Pick graphs: 3 of 3").click();
  await field(page, "Names that contain").fill("star");
  await expect(page.getByText("Pick graphs: 1 of 3")).toBeVisible();
  await field(page, "Names that contain").fill("");
  await field(page, "dens-0.8 (1)").uncheck();
  await field(page, "Most per folder").fill("1");
  await startComparing(page);
  await expectStatus(page, "7 runs proved optimal, with value 12");
});

test("configurations are added, varied, named, removed and kept in the link", async ({ page }) => {
  const editor = page.getByRole("group", { name: "Configuration" });
  await openCompare(page);
  await upload(page, { "path.clq": PATH });
  for (const strategy of CLUSTERED) await button(page, `Remove ${strategy}`).click();
  await button(page, "+ Add configuration").click();
  await editor.getByLabel("Width", { exact: true }).fill("2");
  await editor.getByLabel("Pruning", { exact: true }).selectOption("cover");
  await button(page, "+ Add configuration").click();
  await field(page, "Strategy").selectOption("fixed-order");
  await field(page, "Name").fill("ends first");
  await field(page, "Vertex order").fill("5, 1");
  await field(page, "Repeats").fill("3");
  await expectAccessible(page);

  await reload(page);
  await startComparing(page);
  await expectStatus(page, "3 runs proved optimal, with value 13");
  const results = await exportedResults(page);
  expect(results).toMatchObject([
    { configuration: "min", samples: { length: 3 } },
    { configuration: "min, width 2, clique cover", settings: { width: 2, pruning: "cover" } },
    { configuration: "ends first", strategy: "fixed-order", settings: { order: ["5", "1"] } },
  ]);
});

test("a graph that cannot be run is named, and the others still run", async ({ page }) => {
  await openCompare(page, { configurations: [{ strategy: "fixed-order", order: ["5"] }] });
  await upload(page, { "pair.clq": "p edge 2 1\ne 1 2\n", "path.clq": PATH });
  await startComparing(page);
  await expect(page.getByText(/1 graph could not be run\. pair\.clq: .*"5"/)).toBeVisible();
  await expect(rowOf(page, "Optima", "path.clq")).toContainText("13Proved optimal");
});

test("after a worker crashes, Resume takes up the graph it was on", async ({ page }) => {
  await startHeld(page);
  for (const worker of page.workers()) await worker.evaluate(() => reportError(new Error("crash")));
  await expect(page.getByText(/hard\.txt: The solver crashed/)).toBeVisible();
  await button(page, "Resume").click();
  await expectStatus(page, "7 runs proved optimal; 7 stopped by a limit");
});
