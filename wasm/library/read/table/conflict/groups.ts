import { excerpt } from "../../faults.js";
import { plainLabel } from "../columns.js";
import { isLikeNa, isMissing } from "../numbers.js";
import { listIn } from "../sources/cells.js";
import { appearance, gist, isPlainText } from "../spellings.js";
import type { Visit } from "./boxes.js";

/** Visits some pairs among these rows, each once. */
export type Search = (rows: Uint32Array, visit: Visit) => void;

/** The rows that have each value of a column. A cell may list several, and an empty one has none. */
export class Groups {
  /** For each row, the numbers of its values, in the same order for all. */
  readonly #values: (readonly number[])[];

  constructor(column: readonly string[], name: string, warn: (text: string) => void) {
    const distinct = [...new Set(column)];
    const codes = distinct.some(isLikeNa);
    const isBlank = (cell: string): boolean => isMissing(cell) && !(codes && cell === "NA");
    const split = splitterOf(distinct, name, warn);
    const numbers = new Map<string, number>();
    const numberOf = (value: string): number =>
      numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
    const valuesIn = (cell: string): string[] =>
      isBlank(cell) ? [] : split(isPlainText(cell) ? cell : appearance(cell)).map(plainLabel);
    const known = new Map(
      distinct.map((cell) => [cell, [...new Set(valuesIn(cell))].map(numberOf).sort()]),
    );
    this.#values = column.map((cell) => known.get(cell) ?? []);

    const blank = distinct.find(isBlank);
    if (blank !== undefined)
      warn(
        `a row with ${blank ? excerpt(blank) : "nothing"} under ${name} has it in common with no other`,
      );
    if (new Set([...numbers.keys()].map(gist)).size < numbers.size) {
      warn(
        `some cells under ${name} differ only in capitals or blanks, and do not count as the same`,
      );
    }
  }

  firstShared(one: number, other: number): number | undefined {
    return this.#values[one]?.find((value) => this.#values[other]?.includes(value));
  }

  /** The search, made in each group apart. */
  within(search: Search): Search {
    return (rows, visit) => {
      const groups = new Map<number, number[]>();
      for (const row of rows) {
        for (const value of this.#values[row] ?? []) {
          if (!groups.get(value)?.push(row)) groups.set(value, [row]);
        }
      }
      for (const [value, members] of groups) {
        if (members.length < 2) continue;
        search(Uint32Array.from(members), (one, other) => {
          if (this.firstShared(one, other) === value) visit(one, other);
        });
      }
    };
  }
}

/** Returns what gives a cell's values. Cells are lists only where that makes a difference. */
function splitterOf(cells: readonly string[], name: string, warn: (text: string) => void) {
  const areCodes = cells.every((cell) => /^(\S*\d\S*\s*)*$/.test(cell) && !/[:/-]/.test(cell));
  for (const mark of [";", "|", "\n", ",", "&", ...(areCodes ? [" "] : [])]) {
    const example = cells.find((cell) => cell.includes(mark));
    if (!example) continue;
    const lists = cells.map((cell) => listIn(cell, mark));
    const values = new Set(lists.flat()).size;
    if (values === lists.flat().length) continue;
    // "Lee, Ann" and "Lee, Bo" are no lists: each of their parts keeps to its place.
    const places = lists.flatMap((list) => list.map((part, at) => `${at}/${list.length} ${part}`));
    if (!",& ".includes(mark) || example.startsWith("[") || new Set(places).size > values) {
      warn(
        `cells such as ${excerpt(example)} under ${name} were read as lists, to share any value`,
      );
      return (cell: string) => listIn(cell, mark);
    }
    if (mark !== " ")
      warn(`${excerpt(example)} under ${name} counts as one value; a list would have semicolons`);
  }
  return (cell: string) => [cell];
}
