import { batch, computed, effect } from "@preact/signals";
import { checkSettings, type GraphRecipe, type Settings } from "mwis-dd";
import { describeQuestion } from "../controls/wording.js";
import { addGenerated, openExample } from "../graphs/actions.js";
import { openingExample } from "../graphs/examples.js";
import { newId, restored } from "../storage/collection.js";
import { documents } from "../storage/documents.js";
import {
  graphsReady,
  selectedSource,
  selection,
  sources,
  uploadSelected,
  whileLoading,
} from "./graphs.js";
import { compareLink, exploreLink } from "./handoff.js";
import { messageOf, notify } from "./notices.js";
import { inScope, pageSettings, question, setQuestion } from "./settings.js";
import { VIEWS, view } from "./view.js";

const VERSION = 1;

/** What the page keeps in each of its entries in the browser's history. */
interface Visit {
  /** Shared by the entries that were made since a link was last opened. */
  readonly stay: string;
  /** So that a reload returns to an uploaded graph too. */
  readonly selection: string;
}

let stay = "";

/** Everything after the view's name. It never holds a user's file, nor what is asked of one. */
const linkQuery = computed(() => {
  const query = new URLSearchParams({ v: String(VERSION) });
  const origin = selectedSource.value?.origin;
  if (origin && "example" in origin) query.set("example", origin.example);
  if (origin && "generated" in origin) query.set("generated", JSON.stringify(origin.generated));
  const settings = { ...(!uploadSelected.value && question.value), ...pageSettings.value };
  if (Object.keys(settings).length > 0) query.set("settings", JSON.stringify(settings));
  if (compareLink.value) query.set("compare", compareLink.value);
  if (exploreLink.value) query.set("explore", exploreLink.value);
  return query.toString();
});

/** A link may ask something of a file that it does not hold. Only the user knows which file. */
function offerQuestion(linked: Settings): void {
  const asked = describeQuestion(linked);
  if (!asked) return;
  if (!uploadSelected.value) setQuestion({ ...question.value, ...inScope(linked, "source") });
  notify(`This link was made for a graph that it does not hold, and asks: ${asked}.`, "info", {
    label: "Ask it of the open graph",
    run: () => setQuestion(linked),
  });
}

/** Returns the link's settings, and whether it holds a graph. */
function applyQuery(query: URLSearchParams): [Settings, boolean] {
  if (Number(query.get("v")) > VERSION) throw new Error("it was made by a newer version");
  const linked = checkSettings(JSON.parse(query.get("settings") ?? "{}"));
  const example = query.get("example");
  const generated = query.get("generated");
  if (example) openExample(example);
  // The generator checks its own options.
  else if (generated) addGenerated(JSON.parse(generated) as GraphRecipe);
  pageSettings.value = inScope(linked, "page");
  compareLink.value = query.get("compare") ?? "";
  exploreLink.value = query.get("explore") ?? "";
  return [linked, Boolean(example || generated)];
}

/** Going to another view, or Back to one, keeps what has been set up meanwhile. */
function applyAddress(): void {
  const [name, query] = location.hash.slice(1).split("?");
  // Earlier versions kept the selection alone.
  const reloaded = typeof history.state === "string";
  const visit: Partial<Visit> = reloaded ? { selection: history.state } : (history.state ?? {});
  view.value = VIEWS.find((known) => known === name) ?? "solve";
  if (stay && (!query || visit.stay === stay)) return;
  stay = visit.stay ?? newId();
  selection.value = visit.selection ?? selection.value;
  try {
    if (!query) return;
    const [linked, hasGraph] = applyQuery(new URLSearchParams(query));
    // The stored question is newer than that of an address which the page wrote itself.
    if (visit.stay) return;
    void graphsReady().then(() => (hasGraph || reloaded ? setQuestion : offerQuestion)(linked));
  } catch (error) {
    notify(`This link cannot be opened: ${messageOf(error)}.`, "error");
  }
}

function writeAddress(): void {
  const shown = `#${view.value}`;
  const sameView = !history.state?.stay || location.hash.startsWith(shown);
  const visit: Visit = { stay, selection: selection.value };
  history[sameView ? "replaceState" : "pushState"](visit, "", `${shown}?${linkQuery.value}`);
}

async function start(): Promise<void> {
  await restored;
  batch(applyAddress);
  const firstVisit = sources.value.length === 0;
  if (firstVisit) openExample(openingExample(view.value).file);
  // Else a graph that another tab adds would become the selected one.
  selection.value ||= selectedSource.value?.id ?? "";
  const opened = selection.value;
  effect(writeAddress);
  addEventListener("hashchange", () => {
    batch(() => {
      applyAddress();
      // Explore has an example of its own for those who have not yet done anything.
      const untouched =
        firstVisit && selection.value === opened && documents.runs.value.length === 0;
      if (untouched && view.value === "explore" && !location.hash.includes("?")) {
        openExample(openingExample("explore").file);
      }
    });
    writeAddress();
  });
}

/** Opens what the address describes, and from then on keeps it a link to what the page shows. */
export function followAddress(): void {
  whileLoading(start());
}
