import { execFileSync } from "node:child_process";
import { button, expectOptimum } from "./support/actions.js";
import { expect, test } from "./support/fixtures.js";

test("an old browser is told so, and which ones work", async ({ page }) => {
  await page.goto(".");
  await expect(button(page, "Solve")).toBeVisible();
  await expect(page.getByText("too old")).toHaveCount(0);
  await page.addInitScript(() => Object.assign(WebAssembly, { validate: () => false }));
  await page.reload();
  await expect(page.getByRole("alert").filter({ hasText: /too old.*Firefox \d+/ })).toBeVisible();
});

test("the worker fetches its unpackers only when a file needs them", async ({ page, context }) => {
  const fetched: string[] = [];
  context.on("request", (request) => fetched.push(request.url()));
  const unpackers = () => fetched.flatMap((url) => /\/(bzip2|xz|tar)-[^/]*$/.exec(url)?.[1] ?? []);
  await page.goto(".");
  await button(page, "Solve").click();
  await expectOptimum(page, "\\d+");
  expect(unpackers()).toEqual([]);

  for (const [packer, weight] of [
    ["bzip2", 701],
    ["xz", 702],
  ] as const) {
    const buffer = execFileSync(packer, {
      input: `graph { a [weight=${weight}] b [weight=1] a -- b }`,
    });
    const file = { name: `pair.${packer}`, mimeType: "application/octet-stream", buffer };
    await page.locator("input[type=file]").first().setInputFiles(file);
    await expect(page.getByRole("heading", { name: file.name })).toBeVisible();
    await button(page, "Solve").click();
    await expectOptimum(page, String(weight));
  }
  expect(unpackers()).toEqual(["bzip2", "xz"]);
});
