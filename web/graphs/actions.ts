import type { GenerateOptions, NamedInput } from "mwis-dd";
import { counted } from "../controls/format.js";
import { entriesIn, selectedEntry, selection, sources } from "../state/graphs.js";
import { changeSettings } from "../state/settings.js";
import { newId } from "../storage/collection.js";
import { findExample } from "./examples.js";
import type { Entry, Origin, ReadChoices, Source } from "./source.js";

/** Takes the id of an entry or of a source. */
export function select(id: string): void {
  const before = selectedEntry.get()?.id;
  selection.set(id);
  if (selectedEntry.get()?.id === before) return;
  // These name vertices of the graph that was selected.
  changeSettings({ include: undefined, exclude: undefined, order: undefined });
}

function add(id: string, title: string, origin: Origin): void {
  if (!sources.get().some((source) => source.id === id)) {
    // An example should not slip into a comparison of the user's own graphs.
    for (const source of sources.get()) {
      if (source.compared && "example" in source.origin) setCompared(source, false);
    }
    void sources.put({ id, title, origin, choices: [], removed: [], compared: true });
  }
  select(id);
}

export function addFiles(files: readonly NamedInput[]): void {
  const [first, ...others] = files;
  if (!first) return;
  const [top = ""] = first.name.split("/");
  const alone = others.every(({ name }) => name.startsWith(`${top}/`));
  add(newId(), alone ? top : `${top} and ${counted(others.length, "other file")}`, { files });
}

export function addExample(file: string): void {
  add(`example ${file}`, findExample(file)?.title ?? file, { example: file });
}

/** With the problem and the weights that its story is about. */
export function openExample(file: string): void {
  addExample(file);
  changeSettings({ problem: findExample(file)?.problem, weights: undefined });
}

export function addGenerated(generated: GenerateOptions): void {
  const { vertices, density, seed, model, weights } = generated;
  const name = `${model === "paper" ? "Paper" : "G"}(${vertices}, ${density})`;
  const title = `${name}, seed ${seed}, ${weights}`;
  add(`generated ${title}`, title, { generated });
}

export function setCompared(source: Source, compared: boolean): void {
  void sources.put({ ...source, compared });
}

export function compareOnly(id: string): void {
  for (const source of sources.get()) {
    if (source.compared !== (source.id === id)) setCompared(source, !source.compared);
  }
}

export function choicesFor(source: Source, entry: Entry): ReadChoices {
  return new Map(source.choices).get(entry.name) ?? {};
}

/** Reads some of a source's graphs again, each with its own change. */
export function reread(
  source: Source,
  entries: readonly Entry[],
  change: (entry: Entry) => ReadChoices,
): void {
  const choices = new Map(source.choices);
  for (const entry of entries) {
    choices.set(entry.name, { ...choicesFor(source, entry), ...change(entry) });
  }
  void sources.put({ ...source, choices: [...choices] });
}

export function removeEntry(source: Source, entry: Entry): void {
  if (entriesIn(source).length === 1) void sources.remove(source.id);
  else void sources.put({ ...source, removed: [...source.removed, entry.name] });
}
