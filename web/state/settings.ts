import { batch, computed, signal } from "@preact/signals";
import { checkSettings, type Settings } from "mwis-dd";
import { exampleOf } from "../graphs/examples.js";
import type { Source } from "../graphs/source.js";
import { collection, type Saved } from "../storage/collection.js";
import { selectedEntry, selectedSource, sources, whenGraphsReady } from "./graphs.js";
import { view } from "./view.js";

// What is asked belongs to a graph, and is stored with it. Only how to search is shared by all.

type Scope = "source" | "graph" | "page";

const SCOPES: Partial<Record<string, Scope>> = {
  problem: "source",
  weights: "source",
  loops: "source",
  include: "graph",
  exclude: "graph",
  order: "graph",
  solutions: "graph",
  within: "graph",
  gap: "graph",
  target: "graph",
};

export function inScope(all: Settings, ...scopes: readonly Scope[]): Settings {
  const entries = Object.entries(all).filter(([name]) => scopes.includes(SCOPES[name] ?? "page"));
  return Object.fromEntries(entries);
}

/** Under the id of its source or graph. */
interface Question extends Saved {
  readonly settings: Settings;
}

const questions = collection("questions", (document): document is Question =>
  Boolean(checkSettings(Object(document).settings)),
);

export const pageSettings = signal<Settings>({});

const askedOf = (id?: string) => questions.value.find((question) => question.id === id)?.settings;

function sourceSettings(source?: Source): Settings {
  return merged({ problem: exampleOf(source)?.problem }, askedOf(source?.id) ?? {});
}

/** What is asked of the selected graph. */
export const question = computed(
  (): Settings => ({
    ...sourceSettings(selectedSource.value),
    ...askedOf(selectedEntry.value?.id),
  }),
);

/** Compare asks the same of all its ticked sources. */
const sourcesInView = computed(() => {
  const ticked = sources.value.filter(({ compared }) => compared && view.value === "compare");
  return ticked.length > 0 || !selectedSource.value ? ticked : [selectedSource.value];
});

/** What the open view shows and uses. It holds only what was chosen; the rest keep their defaults. */
export const settings = computed(
  (): Settings => ({
    ...pageSettings.value,
    ...inScope(question.value, "graph"),
    ...sourceSettings(
      sourcesInView.value.findLast(({ origin }) => !("example" in origin)) ??
        sourcesInView.value.at(-1),
    ),
  }),
);

function merged(old: Settings, change: Settings): Settings {
  const entries = Object.entries({ ...old, ...change });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function ask(id: string, change: Settings): void {
  if (Object.keys(change).length === 0) return;
  const amended = (old: Question) => ({ id, settings: merged(old.settings, change) });
  void questions.amend(id, amended, { id, settings: {} });
}

/** Replaces the selected graph's whole question by the one in `all`. */
export function setQuestion(all: Settings): void {
  const blank = Object.fromEntries(Object.keys(SCOPES).map((name) => [name, undefined]));
  // An example may have a problem of its own.
  const whole: Settings = { ...blank, ...all, problem: all.problem ?? "independent-set" };
  batch(() => {
    if (selectedSource.value) ask(selectedSource.value.id, inScope(whole, "source"));
    if (selectedEntry.value) ask(selectedEntry.value.id, inScope(whole, "graph"));
  });
}

/** A setting that is given as undefined goes back to its default. */
export function changeSettings(change: Settings): void {
  const forPage = inScope(change, "page");
  if (Object.keys(forPage).length > 0) pageSettings.value = merged(pageSettings.value, forPage);
  // A change right after an upload is meant for the uploaded graph.
  whenGraphsReady(() => {
    for (const { id } of sourcesInView.value) ask(id, inScope(change, "source"));
    if (selectedEntry.value) ask(selectedEntry.value.id, inScope(change, "graph"));
  });
}
