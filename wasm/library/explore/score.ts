import { loadEngine, unwrap } from "../engine.js";
import { checkOption } from "../options/check.js";
import type { ScoreFault } from "../types/explore.js";

/** How much of a long formula is shown on either side of a fault's start. */
const shownCharacters = 36;

function pointAt(formula: string, start: number, end: number): string {
  const [first, last] = [Math.max(start - shownCharacters, 0), start + shownCharacters];
  const before = (first > 0 ? "…" : "") + formula.slice(first, start);
  const line = before + formula.slice(start, last) + (last < formula.length ? "…" : "");
  const marks = "^".repeat(Math.max(Math.min(end, last) - start, 1));
  return `${line.replace(/\p{Cc}/gu, " ")}\n${" ".repeat(before.length)}${marks}`;
}

export async function checkScore(formula: string): Promise<ScoreFault | undefined> {
  checkOption("score", formula);
  const fault = formula ? unwrap((await loadEngine()).checkScore(formula)) : undefined;
  if (!fault) return undefined;
  const bytes = new TextEncoder().encode(formula);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const index = (offset: number) => decoder.decode(bytes.subarray(0, offset)).length;
  const [start, end] = [index(fault.start), index(fault.end)];
  return { message: fault.message, start, end, pointer: pointAt(formula, start, end) };
}
