import { type Configuration, optionTable, type Settings } from "mwis-dd";
import { spareColour, strategyColour } from "../colours.js";
import { hasEffect, VARIATIONS } from "../controls/relevance.js";
import { nameOf } from "../controls/wording.js";

export type Named = Configuration & { readonly name: string };

export const variationsOf = (settings: Settings) =>
  VARIATIONS.filter((name) => hasEffect(name, settings));

/** How settings depart from their strategy's defaults, as phrases such as "width 10". */
export function departuresOf(settings: Settings): string[] {
  return variationsOf(settings).flatMap((option) => {
    const value = settings[option];
    const { label, default: usual } = optionTable[option];
    if (value === undefined || option === "order" || String(value) === String(usual)) return [];
    if (value === true) return label.toLowerCase();
    if (Array.isArray(value)) return value.join(" + ");
    if (typeof value !== "string") return `${label.toLowerCase()} ${value}`;
    if (option === "score") return value;
    return nameOf(value).replace(/^[A-Z][a-z]/, (start) => start.toLowerCase());
  });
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

/** A formula leaves nothing of `min` to name. */
export function defaultName(settings: Settings): string {
  const { strategy = "auto", score } = settings;
  return [...(score && strategy === "min" ? [] : [strategy]), ...departuresOf(settings)].join(", ");
}

export function named(configurations: readonly Configuration[]): Named[] {
  return withUniqueNames(
    configurations.map((one) => ({ ...one, name: one.name?.trim() || defaultName(one) })),
  );
}

/** A name without the width that a sweep, or the merging of result files, has added. */
export const familyOf = (name: string): string => name.replace(/ (at |\()width \d+\)?$/, "");

/** A strategy has its own colour, and its further families take spare ones. */
export function colourOf(all: readonly Named[], { name, strategy = "auto" }: Named): string {
  const isRepeat = (one: Named) =>
    familyOf(all.find((first) => first.strategy === one.strategy)?.name ?? "") !==
    familyOf(one.name);
  const spare = [...new Set(all.filter(isRepeat).map((one) => familyOf(one.name)))];
  const place = spare.indexOf(familyOf(name));
  return place < 0 ? strategyColour(strategy) : spareColour(1 + place);
}
