import { optionTable } from "mwis-dd";
import { mixedFamily, paperFamily, smallGridFamily } from "./families.mjs";
import { instancesFor } from "./instances.mjs";
import { geometricMean, measure } from "./measure.mjs";
import { printTable, ratio, times } from "./table.mjs";

/** A run is cut off once it is this many times slower, which bounds the section's own time. */
const patience = 10;

async function printAblation(title, groups, base, techniques, timeLimit) {
  const runs = techniques.map(() => []);
  for (const group of groups) {
    const [full] = await measure(group, [base], timeLimit);
    if (!full.proved) {
      console.error(`Left out ${group.name}: it is not proved within ${timeLimit} s.`);
      continue;
    }
    const slowest = Math.max(...full.results.map((result) => result.seconds));
    const limit = Math.min(timeLimit, Math.max(patience * slowest, 0.1));
    const configurations = techniques.map((technique) => ({ ...base, without: [technique] }));
    const [again, ...others] = await measure(group, [base, ...configurations], limit);
    for (const [index, own] of others.entries()) {
      runs[index].push({ name: group.name, own, full: again, factor: own.seconds / again.seconds });
    }
  }
  const cell = ({ name, own, full }) => `${ratio(own, full)} (${name})`;
  printTable(
    title,
    `Time without each technique over the time with all, on ${runs[0].length} rows of instances. ` +
      `A run is cut off at ${patience} times the full solver's time, or 0.1 s if that is more.`,
    ["Without", "Geometric mean", "Helps most", "Helps least"],
    techniques.flatMap((technique, index) => {
      const sorted = runs[index].toSorted((a, b) => b.factor - a.factor);
      if (sorted.length === 0) return [];
      const mark = sorted.every(({ own }) => own.proved) ? "" : "> ";
      const overall = mark + times(geometricMean(sorted.map(({ factor }) => factor)));
      return [[technique, overall, cell(sorted[0]), cell(sorted.at(-1))]];
    }),
  );
}

/** @param {import("./arguments.mjs").Request} request */
export async function ablation(request) {
  // The engine lists the techniques of `auto` first, and then the parts of `--pruning cover`.
  const techniques = optionTable.without.values;
  const split = techniques.indexOf("node-cover");
  await printAblation(
    "Ablation of `auto`",
    await instancesFor(request, mixedFamily),
    { strategy: "auto" },
    techniques.slice(0, split),
    request.timeLimit,
  );
  await printAblation(
    "Ablation of `min --pruning cover`, on the paper's densities and small grids",
    [...(await paperFamily(request)), ...smallGridFamily(request)],
    { strategy: "min", pruning: "cover" },
    techniques.slice(split),
    request.timeLimit,
  );
}
