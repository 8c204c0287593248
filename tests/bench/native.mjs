import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../scripts/process.mjs";
import { setUp } from "../../scripts/setup.mjs";
import { buildNative, configureNative } from "../../scripts/targets.mjs";
import { nativeTools } from "../../scripts/tools.mjs";
import { sum } from "../support/decimals.mjs";
import { toDimacs } from "../support/dimacs.mjs";
import { scratch } from "../support/scratch.mjs";
import { paperFamily } from "./families.mjs";
import { instancesFor } from "./instances.mjs";
import { mean, measure, measureCommand } from "./measure.mjs";
import { describe } from "./paper.mjs";
import { plainInstance } from "./plain.mjs";
import { printTable, times } from "./table.mjs";

const strategies = ["min", "cbc-adaptive", "auto"];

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

function peakMegabytes(graph, timeLimit) {
  const file = join(scratch("native"), "instance.clq");
  writeFileSync(file, toDimacs(graph));
  const limit = ["--time-limit", String(timeLimit)];
  return measureCommand(["compare", file, "--strategies", strategies.join(), ...limit]).megabytes;
}

async function rowFor(driver, { name, graphs: given, settings }, timeLimit) {
  const graphs = given.map((graph) => plainInstance(graph, settings).as("independent-set"));
  if (graphs.some((graph) => !graph || sum(graph.weights) >= 2n ** 63n)) return [name, "too large"];
  const named = graphs.map((graph, index) => ({ ...graph, name: String(index) }));
  const cells = [];
  let equal = true;
  for (const strategy of strategies) {
    const [wasm] = await measure({ name, graphs: named, settings: {} }, [{ strategy }], timeLimit);
    const runs = wasm.proved ? graphs.map((graph) => solveNatively(driver, graph, strategy)) : [];
    equal &&= runs.every(({ subproblems, nodes }, index) => {
      const { stats } = wasm.results[index];
      return stats.subproblems === subproblems && stats.nodes === nodes;
    });
    cells.push(
      wasm.proved ? times(wasm.seconds / mean(runs.map((run) => run.seconds))) : "time limit",
    );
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
    `${describe(groups)} Its time over that of the same source built natively. The counts are ` +
      "of subproblems and nodes. Memory is the peak of the whole `mwis compare` process, Node " +
      "included, on each row's first instance.",
    ["Density", ...strategies, "Counts", "MB"],
    rows,
  );
  if (rows.flat().includes("DIFFER")) throw new Failure("The two builds search differently.");
}
