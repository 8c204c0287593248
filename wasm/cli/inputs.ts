import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { readGraphs } from "../library/index.js";
import { limits } from "../library/read/limits.js";
import { groupBy } from "../library/records/summary.js";
import type { Graph, NamedInput, ReadOptions } from "../library/types/graph.js";
import type { TableFlags } from "./flags.js";
import { fail, showProgress, warn } from "./terminal.js";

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

/** Stops just past the size limit, so that the reader refuses without an endless input filling memory. */
async function load(path: string): Promise<NamedInput> {
  const stream = path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 });
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limits.fileBytes) break;
  }
  return { name: path === "-" ? "stdin" : path, content: Buffer.concat(chunks) };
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

/** A folder's tables are read together, so that node tables find their edge tables. */
function batchOf({ path }: Source): string {
  const table = [".csv", ".tsv"].includes(extname(path.replace(/\.gz$/i, "")).toLowerCase());
  return table ? `tables in ${dirname(path)}` : `file ${path}`;
}

/** Reads a file only when its graphs are wanted. Refusals are reported, and the rest go on. */
export async function* readEach(
  paths: readonly string[],
  flags: TableFlags,
): AsyncGenerator<Graph> {
  const { format, weights, weightColumn, round, vertices } = flags;
  const weightsFile = flags.weightsFile === undefined ? undefined : await load(flags.weightsFile);
  const options: ReadOptions = {
    format,
    weights,
    weightsFile,
    weightColumn,
    round,
    vertices,
    packed: true,
  };
  const found = (await attemptEach(paths, String, sourcesAt)).flat();
  const sources = new Map(found.map((source) => [source.path, source]));
  const names = new Set<string | undefined>();
  for (const batch of groupBy([...sources.values()], batchOf).values()) {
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
