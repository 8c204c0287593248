import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { button, downloaded, field, solveTo, upload } from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

test.beforeEach(({ page }) => page.goto("."));

const card = (page: Page) => page.getByRole("region", { name: "Selected graph" });
const headings = (page: Page) =>
  page.getByRole("table", { name: "First rows" }).getByRole("columnheader");
const part = (page: Page, name: string) => card(page).getByLabel(name, { exact: true });

test("a table shows its chosen columns, and another choice shows its effect", async ({ page }) => {
  await upload(page, { "trips.csv": "from,to,via\na,b,<b>c</b>\nb,d,e\nd,a,f\n" });
  await expect(headings(page)).toHaveText(["Vertex from", "Vertex to", "Left out via"]);
  await expect(page.getByRole("cell", { name: "<b>c</b>" })).toBeVisible();
  await expect(card(page)).toContainText("gives 3 vertices and 3 edges");
  await part(page, "To").selectOption("via");
  await expect(headings(page)).toHaveText(["Vertex from", "Left out to", "Vertex via"]);
  await expect(card(page)).toContainText("gives 6 vertices and 3 edges");
  await button(page, "Undo my choices").click();
  await solveTo(page, "1");
});

test("a list of all pairs opens as a question, whose answer can be tuned and is kept", async ({
  page,
}) => {
  const pairs = "a,b,0.9 a,c,0.1 a,d,0.2 b,c,0.6 b,d,0.1 c,d,0.3".replaceAll(" ", "\n");
  await upload(page, { "likeness.csv": `id1,id2,r\n${pairs}\n` });
  await expect(page.getByRole("group", { name: "How is this table meant?" })).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.getByRole("button", { name: /r is above/ }).click();
  await expect(card(page)).toContainText("gives 4 vertices and 2 edges");
  await part(page, "Limit").fill("0.15");
  await expect(card(page)).toContainText("gives 4 vertices and 4 edges");
  await solveTo(page, "2");
  await page.reload();
  await expect(part(page, "Limit")).toHaveValue("0.15");
});

test("bookings get their rules and their values", async ({ page }) => {
  const rows = [
    "Choir,Hall,Ann,9:00,11:00,$1200",
    "Yoga,Hall,Bo,10:00,12:00,$900",
    'Chess,Loft,Ann,10:30,12:00,"$1,500"',
    "Film,Hall,Bo,12:00,14:00,$300",
  ];
  await upload(page, { "bookings.csv": `Event,Room,Host,Start,End,Fee\n${rows.join("\n")}\n` });
  await page.getByRole("button", { name: /same "Room" that overlap/ }).click();
  await expect(card(page)).toContainText("gives 4 vertices and 1 edge");
  await button(page, "Fee").click();
  await solveTo(page, "3,?000");
  await button(page, "Add a rule").click();
  await part(page, "Shared column").last().selectOption("Host");
  await part(page, "Add a condition").last().click();
  await expect(card(page)).toContainText("gives 4 vertices and 2 edges");
  await solveTo(page, "2,?700");
  const { violations } = await new AxeBuilder({ page }).include(".graph-card").analyze();
  expect(violations).toEqual([]);
});

test("a second table is paired whatever its name, and its values are asked for", async ({
  page,
}) => {
  await upload(page, {
    "clashes.csv": "Project A,Project B\nRoof,Lift\nLift,Park\n",
    "plans.csv":
      'Project,Cost,Benefit\nRoof,5,"2,500"\nLift,7,"4,000"\nPark,2,"1,000"\nPond,1,10\n',
  });
  await expect(page.getByRole("group", { name: "Which column holds the values?" })).toBeVisible();
  await button(page, "Benefit").click();
  await page.getByRole("button", { name: /over a thousand/ }).click();
  await solveTo(page, "4,?010");
  await field(page, "Each row is").selectOption("matrix");
  await expect(page.getByRole("alert")).toContainText("expected a number");
});

const savedWork = () =>
  JSON.parse(readFileSync(new URL("../fixtures/saved-runs-v1.json", import.meta.url), "utf8"));

test("a saved table that is now asked about keeps its file and its run", async ({ page }) => {
  const saved = savedWork();
  const [file] = saved.sources.find(({ title }) => title === "path.clq").origin.files;
  file.content.base64 = btoa("start,end,weight\n1,4,5\n3,6,4\n5,9,7\n");
  await upload(page, { "saved.json": JSON.stringify(saved) });
  await page.getByRole("radio", { name: "path.clq" }).click();
  await expect(
    page.getByText(/now reads differently.*5 vertices and 4 edges/).first(),
  ).toBeVisible();
  await page.getByRole("button", { name: /rows that overlap/ }).click();
  await solveTo(page, "12");
  await expect(button(page, "Download record")).toBeVisible();
});

test("a saved table that now lists another's vertices keeps its run", async ({ page }) => {
  const saved = savedWork();
  const { files } = saved.sources.find(({ title }) => title === "path.clq").origin;
  files[0].content.base64 = btoa("Who,Pay\na,5\nb,6\nc,7\n");
  files.push({ name: "pairs.csv", content: { base64: btoa("from,to\na,b\nb,c\n") } });
  await upload(page, { "saved.json": JSON.stringify(saved) });
  await page.getByRole("radio", { name: "path.clq" }).click();
  await solveTo(page, "2");
  await expect(card(page)).toContainText(/path.clq was solved as a graph.*table of vertices/);
  expect(JSON.parse(await downloaded(page, button(page, "Download record"))).value).toBe("13");
});
