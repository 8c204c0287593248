import { execFileSync } from "node:child_process";
import { button, downloaded, expectAccessible, upload } from "./support/actions.js";
import { expectStatus, exportedResults, figure, rowOf } from "./support/comparing.js";
import { expect, test } from "./support/fixtures.js";
import { record, STOPPED } from "./support/records.js";

const toJsonLines = (records: object[]) => records.map((one) => JSON.stringify(one)).join("\n");

test.beforeEach(({ page }) => page.goto("./"));

test("shards from the command line are merged and charted, and their gaps named", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 360, height: 740 });
  await upload(page, {
    "1.jsonl": toJsonLines([
      record("dens-0.2/a", "min", 2),
      record("dens-0.2/b", "min", 4),
      record("dens-0.6/c", "min", 1),
    ]),
    "2.jsonl": toJsonLines([
      record("dens-0.2/a", "cbc-fixed", 1),
      record("dens-0.2/b", "cbc-fixed", 9, STOPPED),
      record("dens-0.6/c", "min", 1),
    ]),
  });
  await expectStatus(page, "1 stopped by a limit");
  await expect(page.getByText("Missing: 1 run (dens-0.6/c, cbc-fixed)")).toBeVisible();
  await expect(page.getByText(/^Repeated.*dens-0.6\/c, min/)).toBeVisible();
  await expect(rowOf(page, "by density", "0.2").getByRole("cell")).toHaveText([
    "1 of 2",
    "2 s",
    /^1 s0\.50× .*† 1 stopped/,
  ]);
  await expect(page.locator("figure svg")).toHaveCount(7);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});

test("the page concludes as mwis report does, and says where the paper's result holds", async ({
  page,
}) => {
  const times = { faster: [1, 2.1, 2.9, 4], slower: [4, 8.5, 12, 15], level: [3, 3, 7, 7] };
  const results = Object.entries(times).flatMap(([folder, seconds]) =>
    seconds.flatMap((own, graph) => [
      record(`${folder}/${graph}`, "min", 2 * (graph + 1)),
      record(`${folder}/${graph}`, "cbc-adaptive", own),
    ]),
  );
  await upload(page, { "runs.jsonl": toJsonLines(results) });
  const report = execFileSync(process.execPath, ["dist/package/cli/main.js", "report", "-"], {
    input: toJsonLines(results),
  });
  await expectStatus(page, /All folders: (.*)/.exec(String(report))?.[1] ?? "its verdict");
  await expectStatus(page, "No clear winner");
  const answer = page.getByRole("region", { name: "The paper's result" });
  await expect(answer.getByRole("definition")).toHaveText(["faster", "slower", "level"]);
  await expect(page.locator(".best")).toHaveText(["2.5 s0.50× 0.48–0.53", "5 s"]);
  const latex = await downloaded(page, button(page, "Download LaTeX"));
  expect(latex.match(/textbf\{.*?\}/g)).toEqual(["textbf{2.50}", "textbf{5.00}"]);
});

test("strategies that disagree raise an alarm", async ({ page }) => {
  const wrong = record("a", "pas-fixed", 1, { value: "99", bound: "99" });
  await upload(page, { "runs.jsonl": toJsonLines([record("a", "min", 1), wrong]) });
  const alarm = page.getByRole("alert").filter({ hasText: "disagree" });
  await expect(alarm).toContainText("a: min gives 100; pas-fixed gives 99");
  await expect(rowOf(page, "Optima", "a")).toContainText("?Results disagree");
});

test("results of a newer version are refused with the reason", async ({ page }) => {
  await upload(page, { "new.jsonl": JSON.stringify({ ...record("a", "min", 1), version: 2 }) });
  await expect(page.getByText(/new\.jsonl: .*newer/)).toBeVisible();
});

test("names stay text on the page and in every export", async ({ page }) => {
  const file = '=1+1<img src=x onerror="alert(1)">';
  const configuration = "<b>a_&\u0001\\x";
  const results = [record(file, "min", 1, { configuration }), record(file, "auto", 2)];
  await upload(page, { "<i>runs.jsonl": toJsonLines(results) });
  await expect(page.getByRole("heading", { name: "<i>runs.jsonl" })).toBeVisible();
  await expect(rowOf(page, "Optima", file)).toBeVisible();
  await expect(figure(page, "Solve time").locator("svg")).toContainText("<b>a_&");
  await expect(page.locator("main :is(img, b, i)")).toHaveCount(0);

  expect(await exportedResults(page)).toEqual(results);
  expect(await downloaded(page, button(page, "Download CSV"))).toContain("\"'=1+1<img");
  expect(await downloaded(page, button(page, "Download LaTeX"))).toContain(
    "\\textless{}b\\textgreater{}a\\_\\& \\textbackslash{}x",
  );
  const svg = await downloaded(page, figure(page, "Performance profile").getByRole("button"));
  expect(svg).not.toMatch(/var\(|<style|<b>/);
  const texts = await page.evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, "image/svg+xml");
    return [...parsed.querySelectorAll("title, text, parsererror")].map((node) => node.textContent);
  }, svg);
  expect(texts).toEqual(expect.arrayContaining(["Performance profile", "<b>a_& \\x", "auto"]));
});
