import { messageOf } from "../../errors.js";
import { lineAt } from "../faults.js";
import { checkJsonSize, checkNesting } from "../limits.js";

/** Starts a string that stands for a number which a double would not hold. */
const mark = "\0";

/** JSON.parse with a limit on nesting, with long numbers kept exact, and with Python's NaN. */
export function parseExactly(source: string): unknown {
  const tokens =
    /"[^"\\]*(?:\\.[^"\\]*)*"?|[[\]{}]|true|false|null|(-?\d[\d.]*(?:[eE][+-]?\d+)?|-?Infinity|NaN)/gs;
  const pieces: string[] = [];
  let copied = 0;
  let depth = 0;
  let parts = 0;
  let values = 0;
  for (const { 0: token, 1: number, index } of source.matchAll(tokens)) {
    if (token === "[" || token === "{") {
      checkNesting(++depth);
      parts++;
    } else if (token === "]" || token === "}") depth--;
    else values++;
    checkJsonSize(parts, values);
    if (number === undefined || (number.length < 16 && !/[a-z]/i.test(number))) continue;
    pieces.push(source.slice(copied, index), JSON.stringify(mark + number));
    copied = index + number.length;
  }
  const text = pieces.join("") + source.slice(copied);
  try {
    return JSON.parse(text);
  } catch (fault) {
    if (depth > 0) throw new Error("the JSON is never closed; the file may be truncated");
    throw new Error(`${lineAt(text, placeOf(fault, text))}: the JSON is not valid`);
  }
}

/** The same for a text whose nesting has been checked. Most are short and need no care. */
export function parseBatch(source: string): unknown {
  try {
    if (source.length < 1 << 20 && !/[\d.]{15}|\d[eE]/.test(source)) return JSON.parse(source);
  } catch {
    // It has a NaN, or a fault that is about to be placed.
  }
  return parseExactly(source);
}

/** Engines give a position, a line, or only the text around the fault. */
function placeOf(fault: unknown, text: string): number {
  const message = messageOf(fault);
  const position = /at position (\d+)/.exec(message)?.[1];
  if (position) return Number(position);
  const line = /at line (\d+)/.exec(message)?.[1];
  if (line) return text.split("\n", Number(line)).join("\n").length;
  const [, token = "", cut, around = ""] = /token '(.)', (\.\.\.)?"(.*)"/s.exec(message) ?? [];
  return cut ? text.indexOf(around) + 10 : text.indexOf(token);
}

/** The digits of a number as they were typed, or undefined for any other value. */
export function numberText(value: unknown): string | undefined {
  if (typeof value === "number") return String(value);
  return typeof value === "string" && value.startsWith(mark) ? value.slice(1) : undefined;
}

/** The value as JSON again, in which 1 and "1" differ. */
export function jsonText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(jsonText).join(",")}]`;
  return numberText(value) ?? JSON.stringify(value);
}

/** The value for people: a string has no quotation marks. */
export function plainText(value: unknown): string {
  return numberText(value) ?? (typeof value === "string" ? value : jsonText(value));
}
