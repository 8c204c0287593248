import { button, field, generate, PATH, solveTo, upload } from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

test("a link restores the settings and a generated graph elsewhere", async ({ page, browser }) => {
  await page.goto(".");
  await generate(page, 30, 0.4);
  await field(page, "Problem").selectOption("clique");
  await field(page, "Strategy").selectOption("min");
  await field(page, "Width").fill("7");
  await solveTo(page, "\\d+");

  const elsewhere = await browser.newPage();
  await elsewhere.goto(page.url());
  await expect(field(elsewhere, "Width")).toHaveValue("7");
  await solveTo(elsewhere, await page.locator(".value").innerText());
  await elsewhere.close();
});

test("a link of version 1 opens, and a newer or damaged one is refused", async ({ page }) => {
  await page.goto('#solve?v=1&example=binary-code.clq&settings={"problem":"clique"}');
  await solveTo(page, "8");
  await page.goto("#solve?v=2");
  await expect(page.getByRole("alert")).toContainText("made by a newer version");
  await button(page, "Dismiss").click();
  await page.goto('#solve?v=1&settings={"width":0}');
  await expect(page.getByRole("alert")).toContainText("width must be");
});

test("a link's question stays with its graph", async ({ page }) => {
  await page.goto(
    '#solve?v=1&example=binary-code.clq&settings={"problem":"clique","include":["2"]}',
  );
  await expect(button(page, "2 in")).toBeVisible();
  await upload(page, { "path.clq": PATH });
  await solveTo(page, "13");
  await page.getByRole("radio", { name: "Error-correcting code" }).click();
  await expect(button(page, "2 in")).toBeVisible();
  expect(decodeURIComponent(page.url())).toContain('{"problem":"clique","include":["2"]}');
});

test("a link holds nothing of an uploaded file", async ({ page }) => {
  await page.goto(".");
  await upload(page, { "secret.txt": "ada ben\nben cy\n" });
  await field(page, "Problem").selectOption("vertex-cover");
  await field(page, "Time limit (s)").fill("9");
  await solveTo(page, "1");
  await button(page, "Force in: ada").click();
  await expect(button(page, "ada in")).toBeVisible();
  expect(decodeURIComponent(new URL(page.url()).hash)).toBe('#solve?v=1&settings={"timeLimit":9}');
});

test("a link that asks something of a file it does not hold waits to be told which", async ({
  page,
}) => {
  await page.goto('#solve?v=1&settings={"problem":"clique","include":["5"]}');
  await expect(field(page, "Problem")).toHaveValue("clique");
  await upload(page, { "path.clq": PATH });
  await solveTo(page, "13");
  await button(page, "Ask it of the open graph").click();
  await solveTo(page, "7");
});
