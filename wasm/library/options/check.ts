import type { Settings } from "../types/solve.js";
import { type OptionInfo, type OptionName, optionTable } from "./table.js";

export type Rule = Pick<OptionInfo, "kind" | "values" | "min" | "max" | "exact">;

function isDecimal(value: unknown): boolean {
  if (typeof value !== "string") return typeof value === "number" && value > -Infinity;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i.test(value);
}

function fits(rule: Rule, value: unknown): boolean {
  const { kind, values, min = -Infinity, max = Infinity, exact } = rule;
  const allowed = (item: unknown) => typeof item === "string" && (values?.includes(item) ?? true);
  switch (kind) {
    case "integer":
    case "number":
      if (exact) return isDecimal(value) && Number(value) >= min;
      if (kind === "integer" && !Number.isInteger(value)) return false;
      return typeof value === "number" && value >= min && value <= max;
    case "switch":
      return typeof value === "boolean";
    case "list":
      return Array.isArray(value) && value.length >= min && value.every(allowed);
    default:
      return allowed(value);
  }
}

function expectation({ kind, values, min, max }: Rule): string {
  const choices = values?.join(", ");
  const least = min === undefined ? "" : `, at least ${min}`;
  return {
    choice: `one of ${choices}`,
    integer: `a whole number from ${min} to ${max}`,
    number: max === undefined ? `a number${least}` : `a number from ${min} to ${max}`,
    switch: "true or false",
    list: choices ? `a list of some of ${choices}` : "a list of strings",
    text: "a string",
  }[kind];
}

/** What is wrong with a value, as the end of a sentence; nothing if it is right. */
export function faultIn(option: Rule, value: unknown): string | undefined {
  return fits(option, value) ? undefined : `must be ${expectation(option)}`;
}

export function checkOption(name: OptionName, value: unknown): void {
  const fault = value !== undefined && faultIn(optionTable[name], value);
  if (!fault) return;
  const shown = typeof value === "string" ? `"${value}"` : String(value);
  throw new Error(`${name} ${fault}${Array.isArray(value) ? "" : `, not ${shown}`}`);
}

export function isSetting(name: string): name is keyof Settings {
  if (!Object.hasOwn(optionTable, name)) return false;
  const { group } = optionTable[name as OptionName];
  return group !== "read" && group !== "compare";
}

/** Returns the settings that are given, or throws an error that names the wrong one. */
export function checkSettings(settings: unknown): Settings {
  if (typeof settings !== "object" || settings === null || Array.isArray(settings)) {
    throw new Error("Settings must be an object");
  }
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!isSetting(name)) throw new Error(`There is no setting called "${name}"`);
    checkOption(name, value);
  }
  // JSON cannot hold Infinity, and no limit means the same.
  return Object.fromEntries(given.filter(([, value]) => value !== Infinity));
}
