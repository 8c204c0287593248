import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compare, findDisagreements } from "mwis-dd";
import { Failure, root } from "../../scripts/process.mjs";
import { exact } from "../support/decimals.mjs";

/**
 * One configuration on one group of graphs. The figures are means over the graphs.
 * @typedef {object} Measurement
 * @property {boolean} proved Otherwise the figures are only lower bounds.
 * @property {number} seconds
 * @property {number} subproblems
 * @property {number} nodes
 * @property {import("mwis-dd").Result[]} results
 */

/** @param {readonly number[]} numbers */
export const mean = (numbers) => numbers.reduce((sum, next) => sum + next, 0) / numbers.length;

/** @param {readonly number[]} numbers */
export const geometricMean = (numbers) => Math.exp(mean(numbers.map(Math.log)));

/**
 * Times the configurations in turn on each graph, after a warm-up, and checks their optima.
 * @param {import("./instances.mjs").Group} group
 * @param {readonly import("mwis-dd").Settings[]} configurations
 * @param {number} timeLimit
 * @returns {Promise<Measurement[]>}
 */
export async function measure({ name, graphs, settings, optimum }, configurations, timeLimit) {
  const strategies = configurations.map((own, index) => ({ ...own, name: String(index) }));
  const all = await compare(graphs, { ...settings, strategies, threads: 1, timeLimit });
  const unexpected = ({ status, value }) => status === "optimal" && exact(value) !== exact(optimum);
  if (findDisagreements(all).length > 0 || (optimum && all.some(unexpected))) {
    throw new Failure(`The optima of ${name} disagree.`);
  }
  return strategies.map((strategy) => {
    const results = all.filter((result) => result.configuration === strategy.name);
    return {
      proved: results.every((result) => result.status === "optimal"),
      seconds: mean(results.map((result) => result.seconds)),
      subproblems: mean(results.map((result) => result.stats.subproblems)),
      nodes: mean(results.map((result) => result.stats.nodes)),
      results,
    };
  });
}

/**
 * Runs `mwis` in a process of its own, for its wall time and its peak resident memory.
 * @param {readonly string[]} args
 */
export function measureCommand(args) {
  const { bin } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const hook = new URL("./peak-memory.mjs", import.meta.url).href;
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ["--import", hook, join(root, bin.mwis), ...args, "--threads", "1", "--json"],
    { encoding: "utf8", maxBuffer: 2 ** 30, stdio: ["ignore", "pipe", "pipe", "pipe"] },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Failure(`mwis ${args[0]} failed: ${stderr}`);
  const results = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return { seconds, megabytes: Math.round(Number(output[3]) / 1024), results };
}
