import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compare, solve } from "mwis-dd";
import { Failure } from "../../scripts/process.mjs";
import { setUp } from "../../scripts/setup.mjs";
import { buildNative, configureNative } from "../../scripts/targets.mjs";
import { nativeTools } from "../../scripts/tools.mjs";
import { sum } from "../support/decimals.mjs";
import { toDimacs } from "../support/dimacs.mjs";
import { scratch } from "../support/scratch.mjs";
import { paperFamily } from "./families.mjs";
import { instancesFor } from "./instances.mjs";
import { mean, measureCommand } from "./measure.mjs";
import { describe } from "./paper.mjs";
import { plainInstance } from "./plain.mjs";
import { printTable, times } from "./table.mjs";

const strategies = ["min", "cbc-adaptive", "auto"];
const rounds = 3;

function buildDriver() {
  setUp(nativeTools);
  const folder = configureNative("native", []);
  buildNative(folder, "native_bench");
  return join(folder, "native_bench");
}

function solveNatively(driver, { vertices, edges, weights }, strategy) {
  const input = [vertices, edges.length, ...weights, ...edges.flat()].join(" ");
  const output = execFileSync(driver, [strategy], { input, encoding: "utf8" });
  const [seconds, subproblems, nodes] = output.split(" ").map(Number);
  return { seconds, subproblems, nodes };
}

/** Short solves are repeated as in native.cpp, so that both builds have warm caches. */
async function solveInWasm(graph, strategy, timeLimit) {
  const results = [];
  for (let total = 0; total < 0.02; total += results.at(-1).seconds) {
    results.push(await solve(graph, { strategy, timeLimit, threads: 1 }));
  }
  return results.sort((a, b) => a.seconds - b.seconds)[results.length >> 1];
}

function peakMegabytes(graph, timeLimit) {
  const file = join(scratch("native"), "instance.clq");
  writeFileSync(file, toDimacs(graph));
  const limit = ["--time-limit", String(timeLimit)];
  return measureCommand(["compare", file, "--strategies", strategies.join(), ...limit]).megabytes;
}

/** The builds take turns and each keeps its best time, so that a slow spell hits neither alone. */
async function timeBoth(driver, graph, strategy, timeLimit) {
  const best = { wasm: Infinity, native: Infinity, equal: true };
  for (let round = 0; round < rounds; round++) {
    const { status, seconds, stats } = await solveInWasm(graph, strategy, timeLimit);
    if (status !== "optimal") return undefined;
    const native = solveNatively(driver, graph, strategy);
    best.wasm = Math.min(best.wasm, seconds);
    best.native = Math.min(best.native, native.seconds);
    best.equal &&= stats.subproblems === native.subproblems && stats.nodes === native.nodes;
  }
  return best;
}

async function rowFor(driver, { name, graphs: given, settings }, timeLimit) {
  const graphs = given.map((graph) => plainInstance(graph, settings).as("independent-set"));
  if (graphs.some((graph) => !graph || sum(graph.weights) >= 2n ** 63n)) return [name, "too large"];
  const cells = [];
  let equal = true;
  for (const strategy of strategies) {
    // Comparing warms the engine up.
    await compare(graphs.slice(0, 1), { strategies: [strategy], timeLimit });
    const runs = [];
    for (const graph of graphs) runs.push(await timeBoth(driver, graph, strategy, timeLimit));
    const meanOf = (build) => mean(runs.map((run) => run[build]));
    equal &&= runs.every((run) => !run || run.equal);
    cells.push(runs.every(Boolean) ? times(meanOf("wasm") / meanOf("native")) : "time limit");
  }
  return [name, ...cells, equal ? "equal" : "DIFFER", peakMegabytes(graphs[0], timeLimit)];
}

/** @param {import("./arguments.mjs").Request} request */
export async function native(request) {
  const driver = buildDriver();
  const groups = await instancesFor(request, paperFamily);
  const rows = [];
  for (const group of groups) rows.push(await rowFor(driver, group, request.timeLimit));
  printTable(
    "WebAssembly against native",
    `${describe(groups)} Its time over that of the same source built natively, by the best ` +
      `of ${rounds} turns each. The counts are of subproblems and nodes. Memory is the peak of ` +
      "the whole `mwis compare` process, Node included, on each row's first instance.",
    ["Density", ...strategies, "Counts", "MB"],
    rows,
  );
  if (rows.flat().includes("DIFFER")) throw new Failure("The two builds search differently.");
}
