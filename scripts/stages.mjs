import { Failure, main } from "./process.mjs";
import { setUp } from "./setup.mjs";

/**
 * @typedef {object} Stage
 * @property {readonly import("./tools.mjs").Tool[]} tools
 * @property {readonly (() => void)[]} [after] Builds, each done once for all the stages.
 * @property {() => void | Promise<void>} run
 */

/**
 * Sets up and runs the stages named on the command line, or all. One that fails does not hide
 * the others.
 * @param {Readonly<Record<string, Stage>>} stages
 */
export function runStages(stages) {
  return main(async () => {
    const chosen = choose(stages, process.argv.slice(2));
    setUp(chosen.flatMap(([, stage]) => stage.tools));
    for (const build of new Set(chosen.flatMap(([, stage]) => stage.after ?? []))) build();

    const summary = [];
    for (const [name, stage] of chosen) {
      console.log(`\n== ${name}`);
      const start = performance.now();
      const passed = await main(stage.run);
      const seconds = ((performance.now() - start) / 1000).toFixed(0);
      summary.push(`${passed ? "ok    " : "FAILED"} ${name} (${seconds} s)`);
    }
    console.log(`\n${summary.join("\n")}`);
  });
}

/**
 * The entries with these names, or all of them for no names.
 * @template Entry
 * @param {Readonly<Record<string, Entry>>} entries
 * @param {readonly string[]} names
 * @returns {[string, Entry][]}
 */
export function choose(entries, names) {
  const known = Object.keys(entries);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Failure(`There is no "${unknown}". Choose from: ${known.join(", ")}.`);
  return Object.entries(entries).filter(([name]) => names.length === 0 || names.includes(name));
}
