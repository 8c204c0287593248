// What release 1.0.0 offered must keep working. The expected values are that release's own.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { formats, optionTable } from "mwis-dd";
import { expect, test } from "vitest";
import { workspace } from "./support/command.js";

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
const words = (text: string) => text.trim().split(/\s+/);

test("a program for the release still compiles, and gives the same answers", async () => {
  const strictly = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext";
  await promisify(execFile)("npx", ["tsc", ...words(strictly), fixture("program-v1.mts")]);
  const { default: answers } = await import("../fixtures/program-v1.mjs");
  expect(answers).toEqual(JSON.parse(readFileSync(fixture("program-v1.json"), "utf8")));
});

test("the release's formats can still be named", () => {
  const released = words(`dimacs dimacs-binary metis pace matrix-market edge-list csv graph6 sparse6
    graphml gml json pajek`);
  expect(Object.keys(formats)).toEqual(expect.arrayContaining(released));
  expect(optionTable.format.values).toEqual(expect.arrayContaining(released));
});

test("the release's command lines still run", async () => {
  const weights = "5\n".repeat(12);
  const { mwis, read } = workspace({ "weights.txt": weights });
  const shared = words(`--problem clique --weights file --loops ignore --include 1 --exclude 2,3
    --seed 2 --without reductions,local-search --width 4 --cluster-order ascending --heuristic cds
    --merge border-tie --clustering similarity --features degree,core-number --scale-features
    --clusters 2 --pruning cover --order 4,5 --time-limit 60 --memory-limit 100 --threads 1
    --format dimacs --weights-file weights.txt --round 2 --vertices 12 --json`).join(" ");
  const printed = [];
  for (const line of [
    "generate --vertices 12 --density 0.4 --seed 3 --model paper --weights mod100 --output a.clq",
    `solve a.clq --strategy cbc-fixed --output set.txt --output-format kamis ${shared}`,
    `compare a.clq --strategies min --shard 1/1 --repeat 1 --results r --csv r.csv ${shared}`,
    "report r --csv merged.csv --json",
  ]) {
    const { status, out, errors } = await mwis(line);
    expect(status, errors).toBe(0);
    if (out) printed.push(JSON.parse(out).value);
  }
  expect(printed).toEqual(["15", "15", "15"]);
  expect(words(read("set.txt"))).toHaveLength(12);
  expect(read("merged.csv")).toBe(read("r.csv"));
  expect((await mwis("solve --help")).out).toContain("--weight-column ");
  expect((await mwis("serve --help")).out).toContain("--port ");
});
