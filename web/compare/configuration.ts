import { type Configuration, type OptionName, optionTable, type Settings } from "mwis-dd";
import { spareColour, strategyColour } from "../colours.js";
import { nameOf } from "../controls/wording.js";

export type Named = Configuration & { readonly name: string };
type Variation = OptionName & keyof Settings;

/** The options that change what a strategy does. */
export function variationsOf({ strategy = "auto", clustering }: Settings): Variation[] {
  if (strategy === "auto") return [];
  if (strategy === "fixed-order") return ["order", "width", "merge", "pruning"];
  const variations: Variation[] = ["width", "heuristic", "merge", "pruning"];
  if (strategy === "min") return variations;
  variations.push("clustering", "clusters");
  if (strategy.startsWith("cbc")) variations.push("clusterOrder");
  return clustering === "similarity" ? variations : [...variations, "features", "scaleFeatures"];
}

/** How settings depart from their strategy's defaults, as phrases such as "width 10". */
export function departuresOf(settings: Settings): string[] {
  return variationsOf(settings).flatMap((option) => {
    const value = settings[option];
    const { label, default: usual } = optionTable[option];
    if (value === undefined || option === "order" || String(value) === String(usual)) return [];
    if (value === true) return label.toLowerCase();
    if (typeof value === "string") return nameOf(value).replace(/^[A-Z][a-z]/, lowerCase);
    return Array.isArray(value) ? value.join(" + ") : `${label.toLowerCase()} ${value}`;
  });
}

function lowerCase(text: string): string {
  return text.toLowerCase();
}

/** Drops what a change of strategy has left without effect. */
export function tidied(configuration: Configuration): Configuration {
  const kept: string[] = ["name", "strategy", ...variationsOf(configuration)];
  return Object.fromEntries(Object.entries(configuration).filter(([key]) => kept.includes(key)));
}

/** Results are told apart by name, so a name that repeats gets a number. */
export function withUniqueNames<Item extends { readonly name: string }>(
  items: readonly Item[],
): Item[] {
  const taken = new Set<string>();
  return items.map((item) => {
    let { name } = item;
    for (let copy = 2; taken.has(name); copy++) name = `${item.name} (${copy})`;
    taken.add(name);
    return { ...item, name };
  });
}

export function defaultName(settings: Settings): string {
  return [settings.strategy ?? "auto", ...departuresOf(settings)].join(", ");
}

export function named(configurations: readonly Configuration[]): Named[] {
  return withUniqueNames(
    configurations.map((one) => ({ ...one, name: one.name?.trim() || defaultName(one) })),
  );
}

/** A strategy has its own colour; further configurations of it take spare ones. */
export function colourAt(all: readonly Settings[], index: number): string {
  const strategies = all.map(({ strategy = "auto" }) => strategy);
  const repeats = [...strategies.keys()].filter(
    (place) => strategies.indexOf(strategies[place] ?? "") < place,
  );
  return repeats.includes(index)
    ? spareColour(1 + repeats.indexOf(index))
    : strategyColour(strategies[index] ?? "auto");
}
