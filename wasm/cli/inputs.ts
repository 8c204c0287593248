import { createReadStream } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { messageOf } from "../library/errors.js";
import { readGraphs } from "../library/index.js";
import { readOptions } from "../library/options/reading.js";
import { checkTableOptions } from "../library/options/table-syntax.js";
import { isZip } from "../library/read/archives/index.js";
import { checkSize, checkZipSize } from "../library/read/limits.js";
import { groupBy } from "../library/records/summary.js";
import type { Graph, NamedInput, ReadOptions } from "../library/types/graph.js";
import type { TableFlags } from "./flags.js";
import { fail, showProgress, UsageError, warn } from "./terminal.js";

interface Source {
  readonly path: string;
  readonly inFolder: boolean;
}

const naturally = new Intl.Collator("en", { numeric: true }).compare;

/** In one order on every machine, so that shards agree. Hidden files and linked folders are left. */
async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const files: string[][] = [];
  for (const entry of entries.sort((a, b) => naturally(a.name, b.name))) {
    if (entry.name.startsWith(".")) continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files.push(await filesIn(path));
    else if ((await stat(path).catch(() => undefined))?.isFile()) files.push([path]);
  }
  return files.flat();
}

async function sourcesAt(path: string): Promise<Source[]> {
  if (path === "-" || !(await stat(path)).isDirectory()) return [{ path, inFolder: false }];
  const files = await filesIn(path);
  if (files.length === 0) throw new Error("the folder is empty");
  return files.map((file) => ({ path: file, inFolder: true }));
}

/** Refuses at the size limit, so that an endless input never fills the memory. */
async function load(path: string): Promise<NamedInput> {
  const name = path === "-" ? "stdin" : path;
  const { size: known } = path === "-" ? { size: 0 } : await stat(path);
  if (known > 0) {
    // In one piece, since joining chunks would hold the file twice.
    (isZip(await startOf(path)) ? checkZipSize : checkSize)(known);
    return { name, content: await readFile(path) };
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
    chunks.push(chunk);
    size += chunk.length;
    (isZip(chunks[0] ?? chunk) ? checkZipSize : checkSize)(size);
  }
  return { name, content: Buffer.concat(chunks) };
}

async function startOf(path: string): Promise<Uint8Array> {
  for await (const chunk of createReadStream(path, { end: 3 })) return chunk;
  return new Uint8Array();
}

/** Maps the items, reporting and leaving out those that fail. */
async function attemptEach<Item, Value>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  attempt: (item: Item) => Promise<Value>,
): Promise<Value[]> {
  const values: Value[] = [];
  for (const item of items) {
    try {
      values.push(await attempt(item));
    } catch (error) {
      fail(error, nameOf(item));
    }
  }
  return values;
}

/** Files that may belong together are read together, so that node tables find their graphs. */
function batchOf({ path }: Source, all: readonly Source[]): string {
  const isArchive = (source: Source): boolean => /\.(zip|tar|tgz)\b/i.test(source.path);
  if (all.length === 2 && !all.some(isArchive)) return "both";
  const table = /\.(csv|tsv|xlsx)(\.\w+)?$/i.test(path);
  return table ? `tables in ${dirname(path)}` : `file ${path}`;
}

async function optionsIn(flags: TableFlags): Promise<ReadOptions> {
  const given = Object.entries(flags).filter(([name]) => name in readOptions);
  const options: ReadOptions = {
    ...Object.fromEntries(given),
    weights: flags.weights,
    packed: true,
  };
  try {
    checkTableOptions(options);
  } catch (fault) {
    throw new UsageError(messageOf(fault));
  }
  return flags.weightsFile === undefined
    ? options
    : { ...options, weightsFile: await load(flags.weightsFile) };
}

/** Reads a file only when its graphs are wanted. Refusals are reported, and the rest go on. */
export async function* readEach(
  paths: readonly string[],
  flags: TableFlags,
): AsyncGenerator<Graph> {
  const options = await optionsIn(flags);
  const found = (await attemptEach(paths, String, sourcesAt)).flat();
  const sources = [...new Map(found.map((source) => [source.path, source])).values()];
  const names = new Set<string | undefined>();
  for (const batch of groupBy(sources, (source) => batchOf(source, sources)).values()) {
    showProgress(`Reading ${batch[0].path}`);
    const { graphs, refused, skipped } = await readGraphs(
      await attemptEach(
        batch,
        ({ path }) => path,
        async ({ path, inFolder }) => ({ ...(await load(path)), inFolder }),
      ),
      options,
    );
    for (const name of skipped) warn(`${name}: skipped, since it is not a graph`);
    for (const { name, message } of refused) fail(message, name);
    for (const graph of graphs) {
      // Two zips may hold the same name, and results are told apart by it.
      const name = names.has(graph.name) ? `${batch[0].path}/${graph.name}` : graph.name;
      names.add(name);
      yield { ...graph, name };
    }
  }
  if (names.size === 0 && !process.exitCode) fail("there is no graph in the input");
}

export async function readAll(paths: readonly string[], flags: TableFlags): Promise<Graph[]> {
  const graphs: Graph[] = [];
  for await (const graph of readEach(paths, flags)) graphs.push(graph);
  return graphs;
}
