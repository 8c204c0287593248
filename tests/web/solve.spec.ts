import {
  button,
  downloaded,
  field,
  generate,
  PATH,
  solve,
  solveTo,
  startHardSolve,
  upload,
} from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

test.beforeEach(({ page }) => page.goto("."));

test("the opening example is solved in one click and drawn", async ({ page }) => {
  await solveTo(page, "\\d+");
  await expect(page.getByRole("status")).toContainText("the 17 chosen out of 56");
  await expect(page.locator(".vertex.chosen")).toHaveCount(17);
  await expect(page.getByRole("table", { name: "Vertices" }).getByRole("rowheader")).toHaveCount(
    56,
  );
  await page.getByText("How it was found").click();
  await expect(page.getByText("Reductions", { exact: true })).toBeVisible();
});

test("only the options that the strategy uses are shown", async ({ page }) => {
  await page.getByText("More options").click();
  const expectShown = async (strategy: string, shown: string[]) => {
    await field(page, "Strategy").selectOption(strategy);
    for (const name of ["Seed", "Width", "Heuristic", "Clusters", "Cluster order"]) {
      await expect(field(page, name)).toHaveCount(Number(shown.includes(name)));
    }
  };
  await expectShown("auto", ["Seed"]);
  await expectShown("min", ["Width", "Heuristic"]);
  await expectShown("pas-fixed", ["Width", "Heuristic", "Clusters"]);
  await expectShown("cbc-fixed", ["Width", "Heuristic", "Clusters", "Cluster order"]);
});

test("problem, weights, strategy and forced vertices reach the solver", async ({ page }) => {
  await upload(page, { "path.clq": PATH });
  await solveTo(page, "13");
  await field(page, "Problem").selectOption("clique");
  await solveTo(page, "10");
  await field(page, "Problem").selectOption("vertex-cover");
  await solveTo(page, "6");
  await field(page, "Problem").selectOption("independent-set");
  await field(page, "Strategy").selectOption("cbc-adaptive");
  await field(page, "Width").fill("2");
  await field(page, "Weights").selectOption("unit");
  await solveTo(page, "3");
  await expect(
    page.getByRole("row", { name: /cbc-adaptive.*unit weights; width 2/ }),
  ).toBeVisible();

  await page.getByText("More options").click();
  await field(page, "Include").pressSequentially("2, 5");
  await solveTo(page, "2");
  await field(page, "Include").fill("2, 3");
  await solve(page);
  await expect(page.getByRole("status")).toHaveText(/No result.*2.*3/);
});

test("a label that holds a comma can be forced", async ({ page }) => {
  await upload(page, { "names.csv": 'source,target\n"Lee, A",b\n"Lee, A",c\nd,e\n' });
  await page.getByText("More options").click();
  await field(page, "Include").fill('d, "Lee, A"');
  await solveTo(page, "2");
});

test("a solution downloads in every format", async ({ page }) => {
  await upload(page, { "path.clq": PATH });
  await solveTo(page, "13");
  const text = (format: string) => downloaded(page, button(page, format));
  expect(await text("List")).toBe("2\n4\n");
  expect(await text("KaMIS")).toBe("0\n1\n0\n1\n0\n");
  expect(await text("PACE")).toBe("s vc 5 3\n1\n3\n5\n");
  expect(await text("DIMACS")).toBe("s clq 13\nv 2\nv 4\n");
  expect(await text("CSV")).toMatch(/2,7\s+4,6/);
  expect(JSON.parse(await text("JSON"))).toMatchObject({ file: "path.clq", value: "13" });
});

test("Stop and the time limit keep the best solution and state the gap", async ({ page }) => {
  await startHardSolve(page);
  await expect(page.getByRole("figure", { name: "Value and bound" }).locator("svg")).toBeVisible();
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(page.getByRole("status")).toHaveText(/^\d+ Stopped This.*a gap of [\d.]+%/);

  await field(page, "Time limit (s)").fill("0.2");
  await solve(page);
  await expect(page.getByRole("status")).toHaveText(/^\d+ Stopped at the time limit/);
});

test("a gap or a target ends a search early", async ({ page }) => {
  await generate(page, 600, 0.1);
  await page.getByText("More options").click();
  await field(page, "Target").fill("1000");
  await solve(page);
  await expect(page.getByRole("status")).toHaveText(/^\d{4} Stopped at the target/);
  await field(page, "Target").fill("");
  await field(page, "Gap").fill("0.9");
  await solve(page);
  await expect(page.getByRole("status")).toHaveText(/^\d+ Stopped at the gap/);
});

test("a crashed worker leaves the best result so far, and the next solve works", async ({
  page,
}) => {
  await page.getByText("More options").click();
  await field(page, "Threads").fill("1");
  await startHardSolve(page);
  // The drawing has a worker of its own until it is laid out.
  await expect(page.locator(".vertex")).toHaveCount(600);
  for (const worker of page.workers()) {
    await worker.evaluate(() => reportError(new Error("crash")));
  }
  await expect(page.getByRole("status")).toHaveText(/^[1-9]\d* Stopped by a crash/);
  await upload(page, { "path.clq": PATH });
  await solveTo(page, "13");
});

test("labels and file names that contain HTML stay text", async ({ page }) => {
  const label = "<img src=x onerror=alert(1)>";
  const name = "<b>bold.csv";
  await upload(page, { [name]: `source,target\n${label},hub\n<b>,hub\n` });
  await solveTo(page, "2");
  await expect(page.getByRole("heading", { name })).toBeVisible();
  await expect(page.getByRole("rowheader", { name: label })).toBeVisible();
  await expect(page.locator(".drawing .label").first()).toContainText("<img src=x");
  await expect(page.locator("main img, b")).toHaveCount(0);

  await page.getByRole("link", { name: "Explore" }).click();
  await expect(page.getByRole("rowheader", { name: label }).first()).toBeVisible();
  await expect(page.locator("main img, b")).toHaveCount(0);
});

test("a wrong value that is folded away is brought into view", async ({ page }) => {
  await page.goto(".");
  await page.getByText("More options").click();
  await field(page, "Threads").fill("-3");
  await page.getByText("More options").click();
  await button(page, "Solve").click();
  await expect(field(page, "Threads")).toBeFocused();
});

test("Solve points to a table's open question", async ({ page }) => {
  await page.goto(".");
  await upload(page, { "talks.csv": "talk,start,end\nIntro,09:00,10:00\nDemo,09:30,11:00\n" });
  await expect(page.getByText("How is this table meant?")).toBeVisible();
  await button(page, "Solve").click();
  await expect(page.getByRole("status")).toContainText("First say above how the table is meant");
});
