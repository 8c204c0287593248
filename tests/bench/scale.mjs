import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { toDimacs } from "../support/dimacs.mjs";
import { scratch } from "../support/scratch.mjs";
import { grid, sparse, tree } from "../support/shapes.mjs";
import { weightedGraph } from "./families.mjs";
import { measureCommand } from "./measure.mjs";
import { figure, printTable, whole } from "./table.mjs";

const cases = [
  ["tree", (random) => tree(random, 100_000), [1, 200]],
  ["tree", (random) => tree(random, 1_000_000), [1, 200]],
  ["random, degree 2.5", (random) => sparse(random, 1_000_000, 2.5), [1, 200]],
  ["random, degree 10", (random) => sparse(random, 100_000, 10), [1, 200]],
  ["10 × 300 grid, diagonals", (random) => grid(random, 10, 300, 1), [100, 120]],
  ["10 × 3,000 grid, diagonals", (random) => grid(random, 10, 3000, 1), [100, 120]],
];

/** @param {import("./arguments.mjs").Request} request */
export function scale({ timeLimit }) {
  const file = join(scratch("scale"), "instance.clq");
  const rows = cases.map((row) => {
    writeFileSync(file, toDimacs(weightedGraph(...row)));
    const run = measureCommand(["solve", file, "--time-limit", String(timeLimit)]);
    const [{ vertices, edges, status, value, bound, seconds }] = run.results;
    const outcome = status === "optimal" ? "proved" : `gap ${figure(100 - (100 * value) / bound)}%`;
    const times = [seconds, run.seconds].map(figure);
    return [row[0], whole(vertices), whole(edges), outcome, ...times, whole(run.megabytes)];
  });
  printTable(
    "Scale",
    `\`mwis solve\` on one thread with a limit of ${timeLimit} s. The command's time includes ` +
      "starting Node and reading the file, and its memory is the whole process's peak.",
    ["Graph", "Vertices", "Edges", "Result", "Solve, s", "Command, s", "MB"],
    rows,
  );
}
