import {
  type Batch,
  type Graph,
  type GraphRecipe,
  generateGraph,
  type NamedInput,
  type ReadOptions,
  readGraphs,
  type TableView,
} from "mwis-dd";
import { naturally } from "../controls/format.js";
import { withFieldNames } from "../controls/wording.js";
import { messageOf } from "../state/notices.js";
import type { Saved } from "../storage/collection.js";
import { fingerprint } from "../storage/fingerprint.js";
import { findExample } from "./examples.js";

export type Origin =
  | { readonly files: readonly NamedInput[] }
  | { readonly example: string }
  | { readonly generated: GraphRecipe };

export type ReadChoices = Omit<ReadOptions, "weights" | "weightsFile" | "packed"> & {
  readonly weightsFile?: NamedInput;
};

/** One upload, example or generated graph. The files are kept, so they can be read another way. */
export interface Source extends Saved {
  readonly title: string;
  readonly origin: Origin;
  /** How single graphs are read, by their names. */
  readonly choices: readonly (readonly [string, ReadChoices])[];
  /** The names of the graphs that the user has deleted. */
  readonly removed: readonly string[];
  readonly compared: boolean;
}

/** A graph, or why its file was refused. */
export interface Entry {
  readonly id: string;
  readonly sourceId: string;
  readonly name: string;
  /** Tells apart the `ReadChoices` that a file may be read with. */
  readonly readWith: string;
  readonly graph?: Graph;
  readonly refusal?: string;
  /** For a table, also where it is refused. */
  readonly table?: TableView;
}

export interface Reading {
  readonly entries: readonly Entry[];
  readonly skipped: readonly string[];
}

export function isSource(document: Saved): document is Source {
  const { title, origin, choices, removed } = document as Partial<Source>;
  const lists = Array.isArray(removed) && Array.isArray(choices) && choices.every(Array.isArray);
  return lists && typeof title === "string" && origin instanceof Object;
}

async function fetchExample(file: string): Promise<NamedInput> {
  const example = findExample(file);
  if (!example) throw new Error(`There is no example called "${file}"`);
  const response = await fetch(`examples/${file}`);
  if (!response.ok) throw new Error(`The example could not be fetched (${response.status})`);
  return { name: example.title, content: await response.text() };
}

async function readBatch({ origin, title }: Source, choices: ReadChoices): Promise<Batch> {
  try {
    if ("generated" in origin) {
      const graph = {
        ...(await generateGraph({ ...origin.generated, packed: true })),
        name: title,
      };
      return { graphs: [graph], refused: [], skipped: [] };
    }
    const files = "files" in origin ? origin.files : [await fetchExample(origin.example)];
    return await readGraphs(files, { ...choices, packed: true });
  } catch (error) {
    return { graphs: [], refused: [{ name: title, message: messageOf(error) }], skipped: [] };
  }
}

async function readWhole(source: Source, choices: ReadChoices): Promise<Reading> {
  const { graphs, refused, skipped } = await readBatch(source, choices);
  const shared = { sourceId: source.id, readWith: fingerprint(choices) };
  const entries = [
    ...graphs.map((graph) => ({
      name: graph.name ?? source.title,
      graph,
      table: graph.source?.table,
    })),
    // Further lines give the flags of a table's readings, which the page offers as buttons.
    ...refused.map(({ name, message, table }) => ({
      name,
      table,
      refusal: withFieldNames(message.split("\n", 1).join()),
    })),
  ].map((entry) => ({ ...entry, ...shared, id: `${source.id}/${entry.name}` }));
  return { entries, skipped };
}

/** Never rejects: what cannot be read becomes a refused entry. */
export async function readSource(source: Source): Promise<Reading> {
  const detected = await readWhole(source, {});
  const entries = new Map(detected.entries.map((entry) => [entry.name, entry]));
  // A graph inside an archive, or paired with a node table, can only be read with its batch.
  const rereadings = new Map<string, Reading>();
  for (const [name, choices] of source.choices) {
    const key = fingerprint(choices);
    const reread = rereadings.get(key) ?? (await readWhole(source, choices));
    rereadings.set(key, reread);
    const entry = reread.entries.find((other) => other.name === name);
    if (entry) entries.set(name, entry);
    // Once a table is understood, another may turn out to list its vertices.
    const apart = new Set([...reread.entries.map((other) => other.name), ...reread.skipped]);
    for (const { name: other, graph } of entry?.graph ? detected.entries : []) {
      if (!graph && !apart.has(other)) entries.delete(other);
    }
  }
  return {
    entries: [...entries.values()].sort((a, b) => naturally(a.name, b.name)),
    skipped: detected.skipped,
  };
}
