import { readFileSync } from "node:fs";
import { paperStrategies } from "mwis-dd";
import { paperFamily } from "./families.mjs";
import { instancesFor } from "./instances.mjs";
import { geometricMean, measure } from "./measure.mjs";
import { milliseconds, printTable, ratio, times, whole } from "./table.mjs";

/** @typedef {import("./arguments.mjs").Request} Request */

const published = JSON.parse(
  readFileSync(new URL("../../web/compare/paper-seconds.json", import.meta.url), "utf8"),
);
const clustered = paperStrategies.slice(1);

/** @param {readonly import("./instances.mjs").Group[]} groups */
export function describe(groups) {
  const count = groups.flatMap((group) => group.graphs).length;
  return `Means over ${count} instances in all, in WebAssembly on one thread.`;
}

async function printTableOne(title, request, settings, beside) {
  const groups = await instancesFor(request, paperFamily);
  const configurations = paperStrategies.map((strategy) => ({ strategy, ...settings }));
  const rows = [];
  for (const group of groups) {
    const [min, ...others] = await measure(group, configurations, request.timeLimit);
    rows.push({ name: group.name, min, others });
  }
  printTable(
    `${title}: time`,
    `${describe(groups)} Each strategy's time over \`min\`'s` +
      (beside ? ", with the paper's ratio in brackets." : "."),
    ["Density", "min, ms", ...clustered],
    rows.map(({ name, min, others }) => {
      const theirs = beside?.[name];
      const note = (index) => (theirs ? ` (${times(theirs[clustered[index]] / theirs.min)})` : "");
      return [
        name,
        milliseconds(min),
        ...others.map((own, index) => ratio(own, min) + note(index)),
      ];
    }),
  );
  printTable(
    `${title}: counts`,
    "The same runs. Each strategy's subproblems (and nodes) over `min`'s, on any machine.",
    ["Density", "min", ...clustered],
    rows.map(({ name, min, others }) => [
      name,
      `${min.proved ? "" : "> "}${whole(min.subproblems)} (${whole(min.nodes)})`,
      ...others.map((own) => `${ratio(own, min, "subproblems")} (${ratio(own, min, "nodes")})`),
    ]),
  );
}

/** @param {Request} request */
export const paper = (request) => printTableOne("The paper's Table 1", request, {}, published);

/** @param {Request} request */
export const pruning = (request) =>
  printTableOne("With `--pruning cover`", request, { pruning: "cover" });

const allFeatures = ["degree", "weight", "neighbourhood-weight", "core-number"];
const everyStrategy = {
  "--heuristic cds": { heuristic: "cds" },
  "--merge border-tie": { merge: "border-tie" },
  "--pruning cover": { pruning: "cover" },
};
const clusteringOnly = {
  "--cluster-order ascending": { clusterOrder: "ascending" },
  "--clustering similarity": { clustering: "similarity" },
  "--features degree": { features: ["degree"] },
  "--features weight": { features: ["weight"] },
  "--scale-features": { scaleFeatures: true },
  "all four features, scaled": { features: allFeatures, scaleFeatures: true },
  "--clusters 8": { clusters: 8 },
};

/** @param {Request} request */
export async function variations(request) {
  // The two sparsest would take nine tenths of the time.
  const groups = (await instancesFor(request, paperFamily)).filter(
    ({ name }) => !(Number(name) < 0.3),
  );
  const strategies = ["min", "cbc-adaptive", "pas-fixed"];
  const rows = Object.keys({ ...everyStrategy, ...clusteringOnly }).map((name) => [`\`${name}\``]);
  for (const strategy of strategies) {
    const varied = Object.values({ ...everyStrategy, ...(strategy !== "min" && clusteringOnly) });
    const configurations = [{}, ...varied].map((settings) => ({ strategy, ...settings }));
    const runs = [];
    for (const group of groups) runs.push(await measure(group, configurations, request.timeLimit));
    for (const [index, row] of rows.entries()) {
      const pairs = runs.map(([plain, ...others]) => [others[index], plain]);
      row.push(index < varied.length ? summary(pairs) : "");
    }
  }
  printTable(
    "Variations",
    `${describe(groups)} Time (and subproblems) over the same strategy's without the variation, ` +
      "as geometric means over the densities from 0.3 up.",
    ["Variation", ...strategies],
    rows,
  );
}

function summary(pairs) {
  if (!pairs.flat().every(({ proved }) => proved)) return "time limit";
  const over = (field) =>
    times(geometricMean(pairs.map(([own, plain]) => own[field] / plain[field])));
  return `${over("seconds")} (${over("subproblems")})`;
}
