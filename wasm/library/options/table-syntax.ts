// The two small languages among the options for tables.
import type { TableOptions } from "../types/table.js";

export interface Test {
  readonly column: string;
  readonly operator: "=" | "!=" | "<" | "<=" | ">" | ">=";
  readonly value: string;
}

export interface Term {
  readonly kind: "same" | "overlap" | "near";
  readonly columns: readonly string[];
  /** For `near`. */
  readonly distance: string;
}

const unquoted = (text = ""): string => text.trim().replace(/^(["'])(.*)\1$/, "$2");

export function parseTest(text: string): Test {
  const [, column, operator, value] = /^(.+?)(<=|>=|!=|==?|<|>)(?![<=>])(.*)$/s.exec(text) ?? [];
  if (!operator || !unquoted(column) || !value?.trim()) {
    throw new Error(`--where takes a column, one of = != < <= > >= and a value, not "${text}"`);
  }
  return {
    column: unquoted(column),
    operator: operator.replace("==", "=") as Test["operator"],
    value: unquoted(value),
  };
}

/** The terms that must all hold. */
export function parseRule(text: string): Term[] {
  return text.split(/\+(?=\s*[a-z]+\s*:)/i).map((term) => {
    const [, kind, rest = ""] = /^\s*(same|overlap|near)\s*:(.*\S.*)$/s.exec(term) ?? [];
    const parts = (kind === "same" ? [rest] : rest.split(",")).map(unquoted);
    const distance = parts[2] ?? "";
    const whole =
      parts.every(Boolean) &&
      (kind === "near"
        ? parts.length === 3 && /^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(distance)
        : kind === "same" || parts.length === 2);
    if (kind && whole) return { kind: kind as Term["kind"], columns: parts.slice(0, 2), distance };
    throw new Error(
      `--conflict takes same:COLUMN, overlap:START,END or near:X,Y,DISTANCE, not "${term}"`,
    );
  });
}

/** Throws where the options could fit no table at all. */
export function checkTableOptions({
  layout,
  columns,
  where = [],
  conflict = [],
}: TableOptions): void {
  where.forEach(parseTest);
  conflict.forEach(parseRule);
  const items = conflict.length > 0;
  if (columns?.length && (columns.length !== 2 || columns[0] === columns[1])) {
    throw new Error("--columns takes two different columns");
  }
  if (items && ((layout ?? "items") !== "items" || columns?.length)) {
    throw new Error(
      "--conflict is for rows that are items, so it goes with no other layout and no --columns",
    );
  }
  if (where.length > 0 && (items || layout === "items" || layout === "neighbours")) {
    throw new Error("--where tests pairs or the cells of a matrix, and no other rows");
  }
}
