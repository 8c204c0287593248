import { button, expectAccessible, field, generate, reload } from "./support/actions.js";
import {
  expectStatus,
  exportedResults,
  figure,
  openCompare,
  rowOf,
  startComparing,
} from "./support/comparing.js";
import { expect, test } from "./support/fixtures.js";

const TWO = [{ strategy: "min" }, { strategy: "cbc-adaptive" }];

test("a typed formula runs beside the paper's strategies, once it is right", async ({ page }) => {
  await openCompare(page);
  await generate(page, 40, 0.3);
  await field(page, "Your own formula").fill("states / wieght");
  await expect(page.getByRole("alert").locator("mark")).toHaveText("wieght");
  await startComparing(page);
  await expect(field(page, "Your own formula")).toBeFocused();
  await expect(page.getByRole("list", { name: "Saved comparisons" })).toHaveCount(0);

  await field(page, "Your own formula").fill("states / weight");
  await button(page, "Keep it, and type another").click();
  await field(page, "Your own formula").fill("-weight");
  await expect(page.getByText("1 graph × 9 configurations")).toBeVisible();
  await reload(page);
  await startComparing(page);
  await expectStatus(page, /9 runs proved optimal.*(Fastest on this graph|No clear winner)/);
  await expect(figure(page, "Solve time")).toContainText("states / weight");
  expect((await exportedResults(page)).slice(6).map(({ settings }) => settings.score)).toEqual([
    undefined,
    "states / weight",
    "-weight",
  ]);
});

test("one button repeats the paper's experiment, beside its ratios", async ({ page }) => {
  await openCompare(page);
  await button(page, "Repeat the paper's experiment").click();
  await expect(page.getByRole("progressbar")).toHaveAttribute("max", "273");
  await expect(page.getByText(/of 273 runs · at least .* left · now \S+ on seed-/)).toBeVisible();
  await expect(rowOf(page, "by density", "0.7")).toBeVisible();
  await button(page, "Stop").click();
  // cbc-adaptive: the paper has 0.23 s against 0.37 s.
  const cell = rowOf(page, "by density", "0.9").getByRole("cell").nth(3);
  await expect(cell).toHaveText(/ms[\d.]+× \(0\.62×\)/);
  await expect(page.locator("figure svg")).toHaveCount(7);
  await expectAccessible(page);

  await field(page, "All 20 graphs per density").check();
  await button(page, "Repeat the paper's experiment").click();
  await expect(page.getByRole("progressbar")).toHaveAttribute("max", "1260");
});

test("one button asks whether the paper's result holds on other graphs", async ({ page }) => {
  await openCompare(page);
  await button(page, "Does it hold on other graphs?").click();
  await expect(page.getByRole("progressbar")).toHaveAttribute("max", "480");
  await expect(rowOf(page, "by group", "scale-free, wide weights")).toBeVisible({
    timeout: 50_000,
  });
  await button(page, "Stop").click();
  const answer = page.getByRole("region", { name: "The paper's result" });
  for (const kind of ["random", "geometric", "grid", "regular", "scale-free"]) {
    for (const weights of ["unit", "narrow", "wide"]) {
      await expect(answer).toContainText(`${kind}, ${weights}`);
    }
  }
});

test("one button sweeps the width, here on a generated grid", async ({ page }) => {
  await openCompare(page, { configurations: TWO, repeat: 1 });
  await button(page, "Generate").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Model", { exact: true }).selectOption("grid");
  await dialog.getByLabel("Vertices", { exact: true }).fill("25");
  await dialog.getByLabel("Weights", { exact: true }).selectOption("unit");
  await button(page, "Add graph").click();
  await button(page, "Sweep the width").click();
  await expectStatus(page, "10 runs proved optimal, with value 13");
  await expect(figure(page, "Solve time against width").locator("svg")).toContainText("Width");
  const widths = page.getByRole("table", { name: "by width" }).getByRole("rowheader");
  await expect(widths).toHaveText(["10", "30", "100", "300", "1000"]);
});

test("a wrong setting or configuration is refused before anything runs", async ({ page }) => {
  for (const [configuration, cause] of [
    [{ strategy: "best" }, 'no strategy "best"'],
    [{ strategy: "min", score: "states +" }, 'The formula "states +" is wrong'],
    [{ strategy: "fixed-order", order: ["nobody"] }, 'no vertex "nobody"'],
  ] as const) {
    await openCompare(page, { configurations: [...TWO, configuration] });
    await startComparing(page);
    await expect(page.getByRole("alert").filter({ hasText: cause })).toContainText(
      "Nothing was run",
    );
  }
  await openCompare(page, { configurations: TWO });
  await field(page, "Width").fill("0");
  await startComparing(page);
  await expect(field(page, "Width")).toBeFocused();
  await expectStatus(page, "Charts and tables appear here");
});
