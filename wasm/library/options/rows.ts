export interface OptionInfo {
  readonly flag: string;
  /** For a form. */
  readonly label: string;
  readonly kind: "choice" | "integer" | "number" | "switch" | "list" | "text";
  /** What a choice, or each item of a list, may be. */
  readonly values?: readonly string[];
  /** Absent where the help says what happens without the option. */
  readonly default?: string | number | boolean | readonly string[];
  readonly min?: number;
  readonly max?: number;
  /** A number that is a weight, and so may also be given as an exact decimal string. */
  readonly exact?: boolean;
  /** For a list whose items may hold commas, so that each flag gives one: what to call it. */
  readonly item?: string;
  readonly help: string;
  readonly group: "problem" | "diagram" | "limits" | "read" | "compare";
}

type Entry = Omit<OptionInfo, "flag" | "label" | "help" | "group">;
type Row = readonly [label: string, entry: Entry, help: string];

export const choice = (...values: string[]): Entry => ({
  kind: "choice",
  values,
  default: values[0],
});
export const integer = (min: number, max: number, usual?: number): Entry => ({
  kind: "integer",
  min,
  max,
  default: usual,
});

export function group<Name extends string>(
  name: OptionInfo["group"],
  rows: Record<Name, Row>,
): Record<Name, OptionInfo> {
  const entries = Object.entries<Row>(rows).map(([key, [label, entry, help]]) => {
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return [key, { flag, label, ...entry, help, group: name }];
  });
  return Object.fromEntries(entries);
}
