import { solve } from "mwis-dd";
import { autoTechniques, coverTechniques, switches } from "../support/techniques.mjs";
import { mixedFamily, paperFamily, smallGridFamily, unprovedFamily } from "./families.mjs";
import { instancesFor } from "./instances.mjs";
import { geometricMean, measure } from "./measure.mjs";
import { figure, printTable, ratio, times } from "./table.mjs";

/** A run is cut off at this many times the full solver's time and a margin, to keep this short. */
const patience = 3;
const marginSeconds = 0.25;

const suited =
  "Some graphs were chosen to suit a technique: the groups for `given-order`, one of each for " +
  "`one-of-each`, the plain grid for `critical-set`, the narrow grid for `frontier-diagram`, " +
  "the packing and the King's graph for `clique-program`, the cubic graphs for `odd-cycles` and " +
  "the structions, and the mesh for the structions.";

/** Only `auto` tells which of its techniques ran. */
function mayHaveRun(technique, { results }) {
  const ran = (name) => results.some(({ stats }) => name in stats.techniques);
  return coverTechniques.includes(technique) || (switches[technique] ?? [technique]).some(ran);
}

async function printAblation(title, groups, base, techniques, timeLimit, remark = "") {
  const runs = techniques.map(() => []);
  for (const group of groups) {
    const [full] = await measure(group, [base], timeLimit);
    if (!full.proved) {
      console.error(`Left out ${group.name}: it is not proved within ${timeLimit} s.`);
      continue;
    }
    const slowest = Math.max(...full.results.map((result) => result.seconds));
    const limit = Math.min(timeLimit, patience * slowest + marginSeconds);
    const tried = techniques.filter((technique) => mayHaveRun(technique, full));
    const configurations = tried.map((technique) => ({ ...base, without: [technique] }));
    const [again, ...others] = await measure(group, [base, ...configurations], limit);
    for (const [index, technique] of techniques.entries()) {
      const own = others[tried.indexOf(technique)] ?? again;
      runs[index].push({ name: group.name, own, full: again, factor: own.seconds / again.seconds });
    }
  }
  const cell = ({ name, own, full }) => `${ratio(own, full)} (${name})`;
  printTable(
    title,
    `Time without each technique over the time with all, on ${runs[0].length} rows of instances. ` +
      `A run is cut off at ${patience} times the full solver's time plus ${marginSeconds} s. ` +
      `A technique that did not run on a row counts as 1 there. ${remark}`.trim(),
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

async function printGaps(groups) {
  const timeLimit = 2;
  const switchedOff = [[], ["odd-cycles"], ["clique-program"], ["local-search"]];
  const rows = [];
  for (const { name, graphs } of groups) {
    const row = [name];
    for (const without of switchedOff) {
      const { value, bound } = await solve(graphs[0], { without, timeLimit, threads: 1 });
      row.push(`${figure(100 - (100 * value) / bound)}%`);
    }
    rows.push(row);
  }
  printTable(
    "Gaps of `auto`",
    `The gap after ${timeLimit} s, with every technique and without one.`,
    ["Graph", ...switchedOff.map(([technique]) => technique ?? "All")],
    rows,
  );
}

/** @param {import("./arguments.mjs").Request} request */
export async function ablation(request) {
  const given = request.inputs.length > 0 || request.table;
  await printAblation(
    "Ablation of `auto`",
    await instancesFor(request, mixedFamily),
    { strategy: "auto" },
    autoTechniques,
    request.timeLimit,
    given ? "" : suited,
  );
  if (given) return;
  await printGaps(unprovedFamily(request));
  await printAblation(
    "Ablation of `min --pruning cover`, on the paper's densities and small grids",
    [...(await paperFamily(request)), ...smallGridFamily(request)],
    { strategy: "min", pruning: "cover" },
    coverTechniques,
    request.timeLimit,
  );
}
