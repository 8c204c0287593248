// How each kind of peer is run and timed.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { sum } from "../support/decimals.mjs";
import { printedWeight, toDimacs } from "../support/dimacs.mjs";
import { scratch } from "../support/scratch.mjs";
import { neighboursOf } from "../support/shapes.mjs";

/**
 * @typedef {{ seconds: number, value: bigint } | "time limit" | "failed" | "too large"} Outcome
 * @typedef {object} Rival
 * @property {string} name
 * @property {"clique" | "independent-set"} problem
 * @property {boolean} exact Whether it computes in integers.
 * @property {(graph: object, timeLimit: number) => Outcome} solve
 */

/** The fastest settings found for the peers that we know. */
const usualArguments = { cliquer: ["-q", "-q"], colour_order: ["-t", "-o", "-5"] };

/** How finely the difference between two runs of a process can be told. */
const resolutionSeconds = 0.00005;

/** A peer's process may outlast the limit by the time to read its file at this pace. */
const slowestBytesPerSecond = 5e6;

/** The fastest of up to five runs, by its own clock if it prints one. A slow one is not repeated. */
function timed(command, args, timeLimit) {
  let best;
  for (let run = 0; run < 5 && !(best?.seconds > 0.1); run++) {
    const start = performance.now();
    const timeout = Math.ceil(timeLimit * 1000);
    const child = spawnSync(command, args, { timeout, encoding: "utf8", maxBuffer: 2 ** 28 });
    const own = child.stdout?.match(/^seconds (\d\S*)/m)?.[1];
    const seconds = own ? Number(own) : (performance.now() - start) / 1000;
    if (!(best?.seconds < seconds)) best = { ...child, seconds, timesItself: Boolean(own) };
  }
  return best;
}

const failureOf = (child) => (child.error?.code === "ETIMEDOUT" ? "time limit" : "failed");

/** Peers refuse an edge that is listed twice. */
function withoutRepeats(graph) {
  const edges = neighboursOf(graph).flatMap((neighbours, from) =>
    [...neighbours].filter((to) => from < to).map((to) => [from, to]),
  );
  return { ...graph, edges };
}

/** The time that starting and reading take: a bad last line stops a peer just after both. */
function overheadOf(run, text) {
  const child = run(`${text}e\n`);
  return child.status !== 0 && !child.error ? child.seconds : 0;
}

/**
 * An executable that takes a DIMACS file and prints the optimum after the word "weight".
 * @param {import("./arguments.mjs").Peer} peer
 * @returns {Rival}
 */
export function executable({ command: [path, ...given], problem = "clique" }) {
  const name = basename(path);
  const args = given.length > 0 ? given : (usualArguments[name] ?? []);
  const file = join(scratch("peers"), "instance.clq");
  return {
    name,
    problem,
    exact: true,
    solve(graph, timeLimit) {
      if (sum(graph.weights) >= 2n ** 63n) return "too large";
      const text = toDimacs(withoutRepeats(graph));
      const run = (content) => {
        writeFileSync(file, content);
        return timed(path, [...args, file], timeLimit + text.length / slowestBytesPerSecond);
      };
      const child = run(text);
      const value = child.status === 0 ? printedWeight(child.stdout) : undefined;
      if (value === undefined) return failureOf(child);
      const seconds = child.timesItself ? child.seconds : child.seconds - overheadOf(run, text);
      if (seconds > timeLimit) return "time limit";
      return { seconds: Math.max(seconds, resolutionSeconds), value };
    },
  };
}

/** @type {Rival} */
export const highs = {
  name: "HiGHS",
  problem: "independent-set",
  exact: false,
  solve(graph, timeLimit) {
    // Its tolerances suit weights of ordinary size.
    const heaviest = graph.weights.reduce((most, weight) => Math.max(most, Number(weight)), 0);
    const weights = graph.weights.map((weight) => Number(weight) / Math.max(heaviest / 1e6, 1));
    // In a process of its own, because it can overrun its time limit by minutes.
    const child = spawnSync(
      process.execPath,
      [fileURLToPath(new URL("./highs.mjs", import.meta.url))],
      {
        input: JSON.stringify({ graph: { ...graph, weights }, timeLimit }),
        timeout: Math.ceil((timeLimit + 3) * 1000),
        encoding: "utf8",
        maxBuffer: 2 ** 28,
      },
    );
    if (child.status !== 0) return failureOf(child);
    const { solution, seconds } = JSON.parse(child.stdout);
    if (!solution || seconds > timeLimit) return "time limit";
    return { seconds, value: sum(solution.map((vertex) => graph.weights[vertex])) };
  },
};
