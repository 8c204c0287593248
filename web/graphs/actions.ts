import type { GraphRecipe, NamedInput } from "mwis-dd";
import { baseName, capitalised, counted } from "../controls/format.js";
import { entriesIn, selection, sources } from "../state/graphs.js";
import { notify } from "../state/notices.js";
import { newId } from "../storage/collection.js";
import { deleteWithUndo } from "../storage/undo.js";
import { findExample } from "./examples.js";
import type { Entry, Origin, ReadChoices, Source } from "./source.js";

/** Takes the id of an entry or of a source. */
export function select(id: string): void {
  selection.value = id;
}

function add(id: string, title: string, origin: Origin): void {
  if (!sources.value.some((source) => source.id === id)) {
    // An example should not slip into a comparison of the user's own graphs.
    for (const source of sources.value) {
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

export function openExample(file: string): void {
  add(`example ${file}`, findExample(file)?.title ?? file, { example: file });
}

export function addGenerated(generated: GraphRecipe): void {
  const { vertices, density, degree, seed, model = "gnp", weights } = generated;
  const size = model === "grid" ? [vertices] : [vertices, density ?? `degree ${degree}`];
  const name = `${model === "gnp" ? "G" : capitalised(model.replace("-", " "))}(${size.join(", ")})`;
  const title = `${name}, seed ${seed}, ${weights}`;
  add(`generated ${title}`, title, { generated });
}

export function setCompared(source: Source, compared: boolean): void {
  void sources.amend(source.id, (old) => ({ ...old, compared }));
}

export function compareOnly(id: string): void {
  for (const source of sources.value) {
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
  void sources.amend(source.id, (old) => {
    const choices = new Map(old.choices);
    for (const entry of entries) {
      choices.set(entry.name, { ...choicesFor(old, entry), ...change(entry) });
    }
    return { ...old, choices: [...choices] };
  });
}

/** With its runs and questions. */
export function removeSource({ id, title }: Source): void {
  deleteWithUndo(
    title,
    (document) => `${Object(document).graphId ?? document.id}/`.startsWith(`${id}/`),
    () => select(id),
  );
}

export function removeEntry(source: Source, { id, name }: Entry): void {
  const change = (edit: (removed: readonly string[]) => string[]) =>
    void sources.amend(source.id, (old) => ({ ...old, removed: edit(old.removed) }));
  const undo = () => {
    change((removed) => removed.filter((other) => other !== name));
    select(id);
  };
  if (entriesIn(source).length === 1) removeSource(source);
  else {
    change((removed) => [...removed, name]);
    notify(`Deleted ${baseName(name)}.`, "info", { label: "Undo", run: undo });
  }
}
