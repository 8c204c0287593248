// Files that the real programs write. A name starts with the kind of labels that the file has, and
// ends in .weights for weights, or in .may where a question is a fair answer.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Graph, readGraphs } from "mwis-dd";
import { expect, test } from "vitest";
import { python } from "../../../scripts/tools.mjs";
import { Random } from "../../support/random.mjs";
import { scratch } from "../../support/scratch.mjs";
import { contentOf } from "./written.js";

const random = new Random(3);
const names = "ash birch cedar elm fir oak yew pine lime larch maple alder".split(" ");
const weights = names.map(() => random.between(1, 40) / 2);
const edges = names
  .flatMap((_, from) => names.map((_, to) => [from, to]))
  .filter(([from, to]) => from < to && (from === to >> 1 || random.chance(0.2)));
const labelsOf: Record<string, string[]> = {
  names,
  from0: names.map((_, at) => `${at}`),
  from1: names.map((_, at) => `${at + 1}`),
};

const withWeights = (labels: Graph["labels"] = [], values?: Graph["weights"]) =>
  [...labels].map((label, at) => (values ? `${label}:${values[at]}` : label));

test.each([
  ["write.py", python() ?? "python3", 100],
  ["write.R", "Rscript", 60],
])("what %s writes is read back", async (script, program, fewest) => {
  const [folder, given] = [scratch(script), join(scratch("given"), "graph.json")];
  writeFileSync(given, JSON.stringify({ names, weights, edges }));
  const path = fileURLToPath(new URL(`writers/${script}`, import.meta.url));
  execFileSync(program, [path, given], { cwd: folder, stdio: "pipe" });
  const files = readdirSync(folder);
  expect(files.length).toBeGreaterThan(fewest);

  const misread: string[] = [];
  for (const name of files) {
    const labels = labelsOf[name.split(".")[0]];
    const file = { name, content: readFileSync(join(folder, name)) };
    const list = edges.map(([from, to]) => `${labels[from]} ${labels[to]}\n`).join("");
    const { graphs, refused } = await (name.endsWith(".weights")
      ? readGraphs([list], { weightsFile: file })
      : readGraphs([file]));
    const expected = contentOf(
      withWeights(labels, /\.weights$|-weighted\.xlsx/.test(name) ? weights : undefined),
      edges,
    );
    const found = graphs.map((graph) =>
      contentOf(withWeights(graph.labels, graph.weights), graph.edges as number[][]),
    );
    const outcome = [...found, ...refused.map(({ message }) => message)].join();
    if (outcome !== expected && !(name.endsWith(".may") && found.length === 0))
      misread.push(`${name}: ${outcome}`);
  }
  expect(misread).toEqual([]);
});
