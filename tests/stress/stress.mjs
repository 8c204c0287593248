import { Command } from "commander";
import { Failure } from "../../scripts/process.mjs";
import { choose } from "../../scripts/stages.mjs";
import { known } from "./known.mjs";
import { memory } from "./memory.mjs";
import { midSize } from "./mid-size.mjs";
import { small, stops } from "./small.mjs";

/**
 * @typedef {object} Trial
 * @property {number} cases
 * @property {number} [quickCases] For `--quick`, where a twentieth would be too few.
 * @property {(seed: number, count: (event: string) => void) => Promise<void>} run Throws a fault.
 * @property {readonly string[]} expected Events without which it has not tested what it claims to.
 */

/** @type {Record<string, Trial>} */
const trials = { small, stops, "mid-size": midSize, known, memory };

const faultsShown = 5;

async function runTrial(name, trial, first, cases) {
  const events = new Map();
  const count = (event) => events.set(event, (events.get(event) ?? 0) + 1);
  let faults = 0;
  let done = 0;
  for (; done < cases && faults < faultsShown; done++) {
    const seed = first + done;
    await trial.run(seed, count).catch((error) => {
      faults += 1;
      console.log(`FAULT ${error.message}\n  npm run stress -- ${name} --seed ${seed} --cases 1`);
    });
  }
  console.log(`\n${name}: ${done - faults} passed, ${faults} failed`);
  for (const [event, times] of [...events].sort())
    console.log(`${String(times).padStart(9)} ${event}`);
  const absent = cases > 1 ? trial.expected.filter((event) => !events.has(event)) : [];
  for (const event of absent) console.log(`FAULT No case counted as "${event}".`);
  return faults + absent.length;
}

/** @param {string[]} args */
export async function stress(args) {
  const command = new Command("npm run stress --")
    .argument("[trials...]", `some of ${Object.keys(trials).join(", ")}`)
    .option("--quick", "a sample of the cases")
    .option("--seed <n>", "the first seed", Number, 1)
    .option("--cases <n>", "how many seeds", Number)
    .parse(args, { from: "user" });
  const { quick, seed, cases = 0 } = command.opts();
  if (![seed, cases].every((number) => Number.isInteger(number) && number >= 0)) {
    throw new Failure("--seed and --cases take whole numbers.");
  }
  let faults = 0;
  for (const [name, trial] of choose(trials, command.args)) {
    const usual = quick ? (trial.quickCases ?? Math.ceil(trial.cases / 20)) : trial.cases;
    faults += await runTrial(name, trial, seed, cases || usual);
  }
  if (faults > 0) throw new Failure("The stress test found faults.");
}
