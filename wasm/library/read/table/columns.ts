// What the cells in a column say.
import { isAmount, isMissing, wholeNumber } from "./numbers.js";
import { cellsAt, type Row } from "./table.js";
import { isTime } from "./times.js";

/** Only `text` and `whole` can be labels without a header that says so. */
export type Kind = "empty" | "whole" | "number" | "time" | "flag" | "other" | "text";

export interface Column {
  readonly at: number;
  /** Its heading; empty where it has none. */
  readonly heading: string;
  readonly kind: Kind;
  /** One for each row of the sample, with whole numbers spelled plainly. */
  readonly cells: readonly string[];
  /** Its distinct cells, but for missing ones. */
  readonly values: ReadonlySet<string>;
  /** No cell is missing, and no two are alike. */
  readonly key: boolean;
}

export const isYes = (cell: string): boolean => /^(true|yes|t|y|x|1)$/i.test(cell);
export const isNo = (cell: string): boolean => /^(false|no|f|n|0|)$/i.test(cell);
export const plainLabel = (cell: string): string => wholeNumber(cell) ?? cell;

export function columnAt(rows: readonly Row[], at: number, heading = ""): Column {
  const cells = cellsAt(rows, at).map(plainLabel);
  const values = new Set(cells.filter((cell) => !isMissing(cell)));
  return {
    at,
    heading,
    kind: kindOf([...values]),
    cells,
    values,
    key: values.size === cells.length,
  };
}

function kindOf(values: readonly string[]): Kind {
  if (values.length === 0) return "empty";
  if (values.every(wholeNumber)) return "whole";
  if (values.every(isTime)) return "time";
  // Two points make an address or a version.
  if (values.every((value) => isAmount(value) && !/\..{1,2}\.|\..*\..{1,2}$/.test(value)))
    return "number";
  if (values.every((value) => /^(true|false|yes|no)$/i.test(value))) return "flag";
  return values.some((value) => value.startsWith("{")) ? "other" : "text";
}

export const isNumeric = ({ kind }: Column): boolean => kind === "whole" || kind === "number";

export function isConstant({ values, cells }: Column): boolean {
  return values.size === 1 && cells.length > 1;
}

/** Row numbers rise, though filtering may have left gaps. */
export function countsRows({ kind, key, cells }: Column): boolean {
  const rises = (cell: string, at: number) => at === 0 || Number(cell) > Number(cells[at - 1]);
  return kind === "whole" && key && cells.length > 2 && cells.every(rises);
}

/** The share of the labels in the poorer of two columns that the other has too. */
export function sharing(one: Column, other: Column): number {
  let shared = 0;
  for (const label of one.values) if (other.values.has(label)) shared++;
  return shared && shared / Math.min(one.values.size, other.values.size);
}

/** "Aa 9" for "Room 12". Labels of one kind are spelled alike. */
export function shapeOf(label: string): string {
  return label
    .replace(/[\p{Ll}\p{Lo}]+/gu, "a")
    .replace(/\p{Lu}+/gu, "A")
    .replace(/\d+/g, "9");
}
