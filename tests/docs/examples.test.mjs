// Runs each page's `sh`, `js`, `python` and `r` blocks in order, in an empty folder with the package installed.
import assert from "node:assert/strict";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/process.mjs";
import { python } from "../../scripts/tools.mjs";
import { output } from "../support/commands.mjs";
import { scratch } from "../support/scratch.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");
const { bin, scripts } = JSON.parse(read("package.json"));
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
].filter((path) => path.endsWith(".md"));

/** These build, install, never end or need a cluster. Of an npm script, only the name is checked. */
const notRun = /^(npm|git|cd mwis-dd|cmake|sbatch|(npx )?mwis serve)\b(.*\\\n)*.*$/gm;

function newFolder(page) {
  const folder = scratch(page);
  const commands = join(folder, "node_modules/.bin");
  mkdirSync(commands, { recursive: true });
  symlinkSync(root, join(folder, "node_modules/mwis-dd"));
  const launcher = `#!/bin/sh\nexec node '${join(root, bin.mwis)}' "$@"\n`;
  writeFileSync(join(commands, "mwis"), launcher, { mode: 0o755 });
  return { folder, variables: { PATH: commands + delimiter + process.env.PATH } };
}

function runExample(language, code, { folder, variables }) {
  if (language === "js") return output(folder, ["node", "--input-type=module", "-e", code]);
  if (language === "python") return output(folder, [python(), "-c", code], variables);
  if (language === "r") {
    writeFileSync(join(folder, "example.R"), code);
    return output(folder, ["Rscript", "example.R"], variables);
  }
  for (const [, script] of code.matchAll(/^npm (?:run |(?=start|test))([\w:]+)/gm)) {
    assert.ok(script in scripts, `package.json has no script "${script}"`);
  }
  return output(folder, ["bash", "-eo", "pipefail", "-c", code.replace(notRun, "")], variables);
}

for (const page of pages) {
  test(page, async (test) => {
    const text = read(page);
    const place = newFolder(page);
    for (const { 1: language, 2: code, index } of text.matchAll(
      /^```(sh|js|python|r)\n(.*?)^```$/gms,
    )) {
      const line = text.slice(0, index).split("\n").length;
      await test.test(`the example at line ${line}`, () => runExample(language, code, place));
    }
    await test.test("its links to other files", () => {
      const targets = [...text.matchAll(/\]\((?!\w+:)([^)#\s]+)[^)]*\)/g)].map(([, path]) => path);
      const broken = targets.filter((path) => !existsSync(join(root, dirname(page), path)));
      assert.deepEqual(broken, []);
    });
  });
}
