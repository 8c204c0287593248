import { availableParallelism, cpus, totalmem, type } from "node:os";
import { choose } from "../../scripts/stages.mjs";
import { ablation } from "./ablation.mjs";
import { parseArguments } from "./arguments.mjs";
import { native } from "./native.mjs";
import { orderings, scores } from "./orderings.mjs";
import { paper, pruning, variations } from "./paper.mjs";
import { peers } from "./peers.mjs";
import { scale } from "./scale.mjs";
import { solutions } from "./solutions.mjs";
import { steps } from "./steps.mjs";
import { threads } from "./threads.mjs";

const reading = async () => (await import("./reading.mjs")).reading();

const sections = {
  paper,
  pruning,
  variations,
  orderings,
  scores,
  native,
  peers,
  ablation,
  threads,
  scale,
  steps,
  solutions,
  reading,
};

/** @param {string[]} args */
export async function report(args) {
  const request = parseArguments(args, Object.keys(sections));
  const chosen = choose(sections, request.only);
  const gigabytes = Math.round(totalmem() / 2 ** 30);
  console.log(
    `Measured on ${cpus()[0]?.model}, ${availableParallelism()} cores, ${gigabytes} GB, ` +
      `${type()}, Node ${process.versions.node}.`,
  );
  for (const [name, section] of chosen) {
    console.error(`\nMeasuring: ${name}`);
    await section(request);
  }
}
