import type { Page } from "@playwright/test";
import {
  button,
  downloaded,
  expectOptimum,
  expectRows,
  field,
  PATH,
  solveTo,
  upload,
} from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

test.beforeEach(({ page }) => page.goto("."));

const labels = (page: Page) => page.getByRole("table", { name: "Vertices" }).getByRole("rowheader");

test("a planner goes from two sheets to a forced item and a download", async ({ page }) => {
  await upload(page, {
    "projects.csv": 'project,value\nRoof,80.5\n"Café, north",65\nBridge,120.25\nPark,30\n',
    "conflicts.csv": 'project1,project2\nRoof,"Café, north"\n"Café, north",Bridge\n',
  });
  await solveTo(page, "230.75");
  await expect(page.locator(".drawing .label")).toHaveCount(4);
  await field(page, "Search the labels").fill("café");
  await expectRows(page, ["Café, north|65|Out|Roof, Bridge"]);

  await button(page, "Force in: Café, north").click();
  await expectOptimum(page, "95");
  await expect(page.locator(".changes")).toHaveText(
    "Forcing Café, north in costs 135.75: from 230.75 to 95. Now in: Café, north. Now out: Roof, Bridge.",
  );
  await expect(page.locator(".vertex.changed")).toHaveCount(3);
  await expect(page.getByRole("row", { name: "Run 1" })).toContainText(
    "+135.75 · with Roof, Bridge · without Café, north",
  );
  const table = await downloaded(page, button(page, "Download table"));
  expect(table).toContain('"Café, north",65,in,');
  expect(table).toMatch(/Bridge,120\.25,out,.*Café, north/);
  await field(page, "Download as").selectOption("lp");
  expect(await downloaded(page, button(page, "Download graph"))).toMatch(/maximize[\s\S]*120\.25/i);

  await button(page, "Release: Café, north").click();
  await expect(page.locator(".changes")).toContainText("Releasing Café, north gains 135.75");
});

test("the table template is solved as it comes", async ({ page }) => {
  const template = await downloaded(page, page.getByRole("link", { name: "Table template" }));
  await upload(page, { "template.csv": template });
  await solveTo(page, "300");
});

test("the table says what blocks a vertex, in each problem", async ({ page }) => {
  await upload(page, { "path.clq": PATH });
  await solveTo(page, "13");
  await expectRows(page, ["1|2|Out|2", "2|7|In|", "3|3|Out|2, 4", "4|6|In|", "5|1|Out|4"]);
  await field(page, "Problem").selectOption("clique");
  await solveTo(page, "10");
  await expectRows(page, ["1|2|Out|3", "2|7|In|", "3|3|In|", "4|6|Out|2", "5|1|Out|2, 3"]);
  await field(page, "Problem").selectOption("vertex-cover");
  await field(page, "Weights").selectOption("mod100");
  await solveTo(page, "8");
  await expectRows(page, ["1|2|Out|", "2|3|In|1, 3", "3|4|Out|", "4|5|In|3, 5", "5|6|Out|"]);
});

test("forcing what cannot be is refused, and an earlier run brings its question back", async ({
  page,
}) => {
  await upload(page, { "path.clq": PATH });
  await solveTo(page, "13");
  await button(page, "Force in: 3").click();
  await expectOptimum(page, "6");
  await button(page, "Force in: 2").click();
  await expect(page.getByRole("alert")).toContainText(/Cannot include both.*Nothing was changed/);
  await expectOptimum(page, "6");
  await expect(page.locator(".chip")).toHaveText(["3 in ×"]);
  await page.getByRole("radio", { name: "Run 1" }).click();
  await expectOptimum(page, "13");
  await expect(page.locator(".chip")).toHaveCount(0);
});

test("a long table is sorted, filtered and paged as a whole", async ({ page }) => {
  const weights = Array.from(
    { length: 12_000 },
    (_, at) => `n ${at + 1} ${((at * 7) % 12_000) + 1}\n`,
  );
  await upload(page, { "long.clq": `p edge 12000 1\n${weights.join("")}e 1 11999\n` });
  await solveTo(page, "\\d+");
  await expect(page.getByText("Too large to draw")).toBeVisible();
  await expect(labels(page)).toHaveCount(100);
  const weightCells = page.locator(".vertices td.number:nth-child(2)");
  await button(page, "Weight").click();
  await button(page, "Next rows").click();
  await expect(weightCells).toHaveText(Array.from({ length: 100 }, (_, at) => `${11_900 - at}`));
  await button(page, "Label").click();
  await button(page, "Label").click();
  await expect(labels(page).first()).toHaveText("12000");
  await field(page, "Rows to show").selectOption("out");
  await expectRows(page, ["1|1|Out|11999"]);
});

test("several solutions are stepped through, with what differs from the best", async ({ page }) => {
  await upload(page, { "path.clq": PATH });
  await field(page, "Solutions").fill("3");
  await solveTo(page, "13");
  await button(page, "Next").click();
  await button(page, "Next").click();
  await expect(page.locator(".stepper")).toContainText("of 3 weighs 8");
  await expect(page.locator(".changes")).toContainText("costs 5: from 13 to 8");
  await field(page, "Solution").fill("1");
  await expect(page.locator(".changes")).toHaveCount(0);
  await button(page, "Next").click();
  await field(page, "Rows to show").selectOption("changed");
  await expect(labels(page)).toHaveCount(2);
  expect(await downloaded(page, button(page, "List"))).toMatch(/^(1\n4|2\n5)\n$/);
});

test("the drawing keeps a file's coordinates, zooms, pans and is tied to the table", async ({
  page,
}) => {
  const side = 50;
  const at = (x: number, y: number) => `"${x}/${y}"`;
  const [nodes, edges] = [[], []] as string[][];
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      nodes.push(`{"id":${at(x, y)},"x":${x},"y":${y}}`);
      if (x > 0) edges.push(`{"source":${at(x - 1, y)},"target":${at(x, y)}}`);
    }
  }
  await upload(page, { "map.json": `{"nodes":[${nodes}],"links":[${edges}]}` });
  await solveTo(page, "1250");
  const vertices = page.locator(".vertex");
  const whole = await page.locator(".edges").boundingBox();
  expect(whole.width).toBeGreaterThan(100);
  expect(whole.width).toBeCloseTo(whole.height, -1);

  const picture = page.getByRole("img", { name: "Drawing of the graph" });
  const label = (text: string) => picture.getByText(text, { exact: true });
  for (let step = 0; step < 4; step++) await button(page, "Zoom in").click();
  const before = await label("25/25").boundingBox();
  expect((await label("25/26").boundingBox()).y).toBeLessThan(before.y);
  await picture.press("ArrowLeft");
  await expect.poll(async () => (await label("25/25").boundingBox()).x - before.x).toBeCloseTo(60);

  await labels(page).first().click();
  await expect(label("0/0")).toBeVisible();
  await vertices.nth(-2).click();
  const row = page.locator("tr.selected");
  await expect(row).toContainText(/^\d\/[1-9]/);
  await expect(label(await row.getByRole("rowheader").innerText())).toHaveClass(/rank-0/);
  await button(page, "Fit").click();
  await expect
    .poll(async () => (await page.locator(".edges").boundingBox()).width)
    .toBeCloseTo(whole.width, -1);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test("two fingers zoom the drawing, and then one pans it", async ({ page, context }) => {
    const edges = page.locator(".edges");
    const whole = await edges.boundingBox();
    const [x, y] = [whole.x + whole.width / 2, whole.y + whole.height / 2];
    const browser = await context.newCDPSession(page);
    /** Each step gives the fingers' distances to the right of the middle. */
    const gesture = async (...steps: number[][]) => {
      for (const [index, fingers] of [...steps, []].entries()) {
        await browser.send("Input.dispatchTouchEvent", {
          type: index === 0 ? "touchStart" : fingers.length > 0 ? "touchMove" : "touchEnd",
          touchPoints: fingers.map((right, id) => ({ id, x: x + right, y })),
        });
      }
    };
    await gesture([-30, 30], [-60, 60], [-90, 90]);
    await expect
      .poll(async () => (await edges.boundingBox()).width / whole.width)
      .toBeCloseTo(3, 0);
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
    await expect(page.locator(".vertex.selected")).toHaveCount(0);

    const zoomed = await edges.boundingBox();
    await gesture([0], [40], [80]);
    await expect.poll(async () => (await edges.boundingBox()).x - zoomed.x).toBeCloseTo(80, -1);
  });
});
