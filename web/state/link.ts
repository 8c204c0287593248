import { checkSettings, type GenerateOptions } from "mwis-dd";
import { addExample, addGenerated } from "../graphs/actions.js";
import { OPENING_EXAMPLE } from "../graphs/examples.js";
import { restored } from "../storage/collection.js";
import { selectedSource, selection, sources, whileLoading } from "./graphs.js";
import { compareLink, exploreLink } from "./handoff.js";
import { messageOf, notify } from "./notices.js";
import { settings } from "./settings.js";
import { derive } from "./store.js";
import { VIEWS, view } from "./view.js";

const VERSION = 1;

/** Everything after the view's name in a link. It never holds a file of the user's. */
const linkQuery = derive([settings, selectedSource, compareLink, exploreLink], () => {
  const query = new URLSearchParams({ v: String(VERSION) });
  const origin = selectedSource.get()?.origin;
  if (origin && "example" in origin) query.set("example", origin.example);
  if (origin && "generated" in origin) query.set("generated", JSON.stringify(origin.generated));
  if (Object.keys(settings.get()).length > 0) query.set("settings", JSON.stringify(settings.get()));
  if (compareLink.get()) query.set("compare", compareLink.get());
  if (exploreLink.get()) query.set("explore", exploreLink.get());
  return query.toString();
});

function applyQuery(query: URLSearchParams): void {
  if (Number(query.get("v")) > VERSION) throw new Error("it was made by a newer version");
  const linked = checkSettings(JSON.parse(query.get("settings") ?? "{}"));
  const example = query.get("example");
  const generated = query.get("generated");
  if (example) addExample(example);
  // The generator checks its own options.
  else if (generated) addGenerated(JSON.parse(generated) as GenerateOptions);
  settings.set(linked);
  compareLink.set(query.get("compare") ?? "");
  exploreLink.set(query.get("explore") ?? "");
}

function applyAddress(): void {
  const [name, query] = location.hash.slice(1).split("?");
  view.set(VIEWS.find((known) => known === name) ?? "solve");
  try {
    if (query) applyQuery(new URLSearchParams(query));
  } catch (error) {
    notify(`This link cannot be opened: ${messageOf(error)}.`, "error");
  }
}

/** The selection goes in the history entry, so that a reload returns to an uploaded graph too. */
function writeAddress(): void {
  const address = `#${view.get()}?${linkQuery.get()}`;
  if (address === location.hash && history.state === selection.get()) return;
  history.replaceState(selection.get(), "", address);
}

async function start(): Promise<void> {
  await restored;
  if (typeof history.state === "string") selection.set(history.state);
  applyAddress();
  if (sources.get().length === 0) addExample(OPENING_EXAMPLE.file);
  writeAddress();
  // After the current task, so that a half-applied link is never written.
  for (const store of [view, linkQuery, selection]) {
    store.subscribe(() => queueMicrotask(writeAddress));
  }
  addEventListener("hashchange", () => {
    applyAddress();
    writeAddress();
  });
}

/** Opens what the address describes, and from then on keeps it a link to what the page shows. */
export function followAddress(): void {
  whileLoading(start());
}
