import { mkdirSync, writeFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { button, downloaded, field, generate, PATH, solveTo, upload } from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

test.beforeEach(({ page }) => page.goto("."));

test("graphs can be dropped, pasted on the page or pasted in a box", async ({ page }) => {
  await expect(page.getByRole("heading", { name: "Radio masts" })).toBeVisible();
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "dropped.clq"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, PATH);
  await solveTo(page, "13");

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "a b\nb c\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await solveTo(page, "2");

  await button(page, "Paste").click();
  await page.getByRole("dialog").getByRole("textbox").fill("hub a\nhub b\nhub c\n");
  await button(page, "Add graph").click();
  await solveTo(page, "3");
});

test("a dropped folder is read like a zip", async ({ page, context }, info) => {
  mkdirSync(info.outputPath("set/inner"), { recursive: true });
  writeFileSync(info.outputPath("set/inner/path.clq"), PATH);
  writeFileSync(info.outputPath("set/.DS_Store"), new Uint8Array(8));
  await expect(page.getByRole("heading", { name: "Radio masts" })).toBeVisible();
  // Only the browser itself can put a folder into a drag.
  const browser = await context.newCDPSession(page);
  const data = { items: [], files: [info.outputPath("set")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await browser.send("Input.dispatchDragEvent", { type, x: 100, y: 100, data });
  }
  await expect(page.getByRole("complementary")).toContainText(
    /set5 vertices.*1 other file skipped/,
  );
  await solveTo(page, "13");
});

test("every example reads without a warning and is solved", async ({ page }) => {
  const examples = page.getByRole("dialog").locator("strong");
  await button(page, "Examples").click();
  const titles = await examples.allTextContents();
  await button(page, "Close").click();
  expect(titles.length).toBeGreaterThan(2);
  for (const name of titles) {
    await button(page, "Examples").click();
    await examples.getByText(name).click();
    await expect(page.getByRole("heading", { name })).toBeVisible();
    await solveTo(page, "[\\d.]+");
    await expect(page.locator(".callout")).toHaveCount(0);
  }
});

test("the generator makes a graph that can be downloaded", async ({ page }) => {
  await generate(page, 6, 1);
  await solveTo(page, "7");
  expect(await downloaded(page, button(page, "Download graph"))).toContain("p edge 6 15");
});

test("the page says what it read, and a bad file does not lose the others", async ({ page }) => {
  await upload(page, { "bad.clq": "p edge 3 1\ne 1 9\n", "good.clq": `${PATH}e 2 1\n` });
  const card = page.getByRole("region", { name: "Selected graph" });
  await expect(card).toContainText(/Vertices5Edges4Density.*0\.4Read asDIMACS/);
  await expect(card).toContainText(/1 repeated edge/);
  await expect(page.getByRole("complementary")).toContainText(/bad\.clq: .*line 2/i);
  await solveTo(page, "13");
  await field(page, "Graph").selectOption({ label: "bad.clq (not read)" });
  await expect(page.getByRole("alert")).toContainText(/line 2/i);
});

test("a node table is paired, and its weight column and rounding can be changed", async ({
  page,
}) => {
  await upload(page, {
    "edges.csv": "source,target\na,b\nb,c\n",
    "nodes.csv": "id,weight,cost\na,1,2.26\nb,5,1\nc,1,3.01\n",
  });
  await solveTo(page, "5");
  await page.getByText("Change how it is read").click();
  await field(page, "Weight column").selectOption("cost");
  await solveTo(page, "5.27");
  await field(page, "Round weights").fill("1");
  await solveTo(page, "5.3");
});

test("a separate weights file is applied, kept over a reload and removed", async ({ page }) => {
  await upload(page, { "path.clq": PATH });
  await page.getByText("Change how it is read").click();
  const buffer = Buffer.from("10\n1\n10\n1\n0.5\n");
  await field(page, "Weights file").setInputFiles({
    name: "w.txt",
    mimeType: "text/plain",
    buffer,
  });
  await solveTo(page, "20.5");
  await page.reload();
  await solveTo(page, "20.5");
  await page.getByText("Change how it is read").click();
  await button(page, "Remove").click();
  await solveTo(page, "13");
});

test("the format and the meaning of loops can be changed", async ({ page }) => {
  await upload(page, { "either.txt": "3 1\n2\n1\n\n" });
  await solveTo(page, "2");
  await page.getByText("Change how it is read").click();
  await field(page, "Format").selectOption("gml");
  await expect(page.getByRole("alert")).toBeVisible();
  await field(page, "Format").selectOption("metis");
  await solveTo(page, "2");

  await upload(page, { "loop.clq": `${PATH}e 2 2\n` });
  await solveTo(page, "13");
  await page.getByText("Change how it is read").click();
  await field(page, "Self-loops").selectOption("exclude");
  await solveTo(page, "8");
});

test("a zip of edge lists gets the paper's weights, its missing ids and a chart", async ({
  page,
}) => {
  const entries = {
    "set/dens-0.1/a.dat": strToU8("0 1\n1 3\n3 4\n"),
    "set/dens-0.2/b.dat": strToU8("0 1\n1 2\n2 3\n0 3\n"),
    "set/.DS_Store": new Uint8Array(8),
  };
  await upload(page, { "set.zip": zipSync(entries) });
  await expect(page.getByRole("complementary")).toContainText(/2 graphs.*1 other file skipped/);
  await button(page, "Use the paper's weights").click();
  await solveTo(page, "9");
  await expect(page.getByRole("list", { name: "Warnings" })).toContainText('"Vertices" to 5');
  await button(page, "Add the missing vertices").click();
  await solveTo(page, "13");

  await page.getByRole("button", { name: "Compare" }).click();
  await expect(page.getByRole("figure", { name: "Solve time" }).locator("svg")).toBeVisible();
  await expect(page.getByRole("checkbox", { name: "set.zip" })).toBeChecked();
  await expect(page.getByRole("checkbox", { name: "Radio masts" })).not.toBeChecked();
});

test("a file of result records opens in Compare", async ({ page }) => {
  await solveTo(page, "\\d+");
  await upload(page, { "results.jsonl": await downloaded(page, button(page, "JSON")) });
  await expect(page.getByRole("figure", { name: "Solve time" }).locator("svg")).toBeVisible();
});
