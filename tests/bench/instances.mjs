import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { readGraphs } from "mwis-dd";
import Papa from "papaparse";
import { Failure } from "../../scripts/process.mjs";
import { parseFlags } from "./arguments.mjs";

/**
 * One row of a table: a graph, or all the graphs of one density.
 * @typedef {object} Group
 * @property {string} name
 * @property {import("mwis-dd").Graph[]} graphs
 * @property {import("mwis-dd").Settings} settings
 * @property {string} [optimum]
 * @property {string} [kind] Groups of one kind are summed up together.
 * @property {string[]} [peers] The names of those to run on it, if not all.
 */

/** As in "dens-0.3/a.dat" or "instance-100-0.3-7.dat". */
const densityIn = (name) => name.match(/(?:^|[-_/])(0\.\d+)[-/]/)?.[1];

function filesIn(path) {
  if (!existsSync(path)) throw new Failure(`There is no ${path}.`);
  const inside = statSync(path).isDirectory() ? readdirSync(path, { recursive: true }) : [""];
  return inside
    .map((name) => join(path, name))
    .filter((file) => statSync(file).isFile() && !basename(file).startsWith("."))
    .map((file) => ({ name: relative(dirname(path), file), content: readFileSync(file) }));
}

async function read(paths, options) {
  const { graphs, refused } = await readGraphs(paths.flatMap(filesIn), options);
  for (const { name, message } of refused) console.error(`Left out ${name}: ${message}`);
  if (graphs.length === 0) throw new Failure(`There is no graph in ${paths.join(", ")}.`);
  return graphs.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

async function fromInputs({ inputs, read: options, settings, count }) {
  let graphs = await read(inputs, options);
  // The authors' files hold no weights, so any sorted by density as theirs are get the paper's.
  if (graphs.every((graph) => densityIn(graph.name) && !graph.weights)) {
    graphs = await read(inputs, { weights: "mod100", ...options });
  }
  const groups = new Map();
  for (const graph of graphs) {
    const name = densityIn(graph.name) ?? basename(graph.name);
    if (!groups.has(name)) groups.set(name, { name, graphs: [], settings });
    groups.get(name).graphs.push(graph);
  }
  return [...groups.values()].map((group) => ({ ...group, graphs: group.graphs.slice(0, count) }));
}

async function fromTable({ table, read: options, settings }) {
  if (!existsSync(table)) throw new Failure(`There is no ${table}.`);
  const layout = { delimiter: "\t", header: true, skipEmptyLines: true };
  const groups = [];
  for (const row of Papa.parse(readFileSync(table, "utf8"), layout).data) {
    const { file, flags = "", value, kind, peers } = row;
    if (!file) throw new Failure(`Each row of ${table} needs a "file" column.`);
    const own = parseFlags(flags);
    groups.push({
      name: [basename(file, ".gz"), own.read.weights, own.settings.problem]
        .filter(Boolean)
        .join(", "),
      graphs: await read([join(dirname(table), file)], { ...options, ...own.read }),
      settings: { ...settings, ...own.settings },
      optimum: value,
      kind,
      peers: peers ? peers.split(",").map((name) => name.trim()) : undefined,
    });
  }
  return groups;
}

/**
 * The instances that were given, or else generated ones.
 * @param {import("./arguments.mjs").Request} request
 * @param {(request: import("./arguments.mjs").Request) => Group[] | Promise<Group[]>} generate
 * @returns {Promise<Group[]>}
 */
export async function instancesFor(request, generate) {
  const given = [
    ...(request.inputs.length > 0 ? await fromInputs(request) : []),
    ...(request.table ? await fromTable(request) : []),
  ];
  return given.length > 0 ? given : generate(request);
}
