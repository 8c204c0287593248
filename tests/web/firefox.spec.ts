// Playwright drives only its own build of Firefox, and Puppeteer the one that users have.
import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { launch } from "puppeteer-core";
import { tools } from "../../scripts/tools.mjs";

const gexf = `<gexf><graph><nodes><node id="a" weight="731"/><node id="b" weight="1"/></nodes>
  <edges><edge source="a" target="b"/></edges></graph></gexf>`;

test("Firefox reads a file, solves it and keeps it", async ({ baseURL }) => {
  test.slow();
  const browser = await launch({ browser: "firefox", executablePath: tools.firefox.locate() });
  try {
    const page = await browser.newPage();
    const faults: unknown[] = [];
    page.on("pageerror", (fault) => faults.push(fault));
    const texts = (selector: string) =>
      expect.poll(() => page.$$eval(selector, (all) => all.map((one) => one.textContent).join()));

    await page.goto(`${baseURL}`);
    const file = test.info().outputPath("pair.gexf");
    writeFileSync(file, gexf);
    await page.waitForSelector("input[type=file]");
    await (await page.$("input[type=file]"))?.uploadFile(file);
    await texts("h1, h2, h3").toContain("pair.gexf");
    await page.locator('::-p-aria([name="Solve"][role="button"])').click();
    await texts("[role=status]").toMatch(/^(?=.*731)(?=.*proved optimal)/is);

    await page.reload();
    await texts("body").toContain("pair.gexf");
    await texts("body").not.toContain("too old");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
