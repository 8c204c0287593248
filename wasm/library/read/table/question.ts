import type { LikelyReading, TableOptions } from "../../types/table.js";

/** A table that does not settle how it is meant. The message gives each reading's flags. */
export class Question extends Error {
  readonly doubt: string;
  readonly readings: readonly LikelyReading[];
  /** Nothing in it suggests edges, so among other files it is skipped. */
  readonly edgeless: boolean;

  constructor(doubt: string, readings: readonly LikelyReading[], edgeless = false) {
    const lines = readings.map(
      ({ description, options }) => `  ${flagsOf(options)}  for ${description}`,
    );
    super([doubt, ...lines].join("\n"));
    this.doubt = doubt;
    this.readings = readings;
    this.edgeless = edgeless;
  }
}

/** What a table gave, once all of it was read. */
export interface Outline {
  readonly vertices: number;
  readonly edges: number;
  /** Its labels are not just the numbers from 0 or 1 on. */
  readonly gaps: boolean;
}

/** Returns the question or the warning for a table that turns out so, if any. */
export type Suspicion = (outline: Outline) => Question | string | undefined;

function flagsOf({ columns, decimalMark, ...others }: TableOptions): string {
  const flags = { ...others, columns: columns?.join(","), "decimal-mark": decimalMark };
  return Object.entries(flags)
    .flatMap(([name, values]) =>
      [values ?? []].flat().map((value) => `--${name} ${forShell(value)}`),
    )
    .join(" ");
}

function forShell(text: string): string {
  return /^[\w.,:=+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
