import Papa from "papaparse";
import { placed } from "../faults.js";

/** A row that is not empty, with its cells trimmed. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** In order of preference: a decimal comma can make a semicolon table look comma-separated. */
const delimiters = ["\t", ";", "|", ","];
const comment = /^[ \t]*[#%](?:[#% \t].*|[^,;\t|\n]*)$/gm;
const chunkSize = 1 << 17;
const longestRow = 8 << 20;
const quoted = '"[^"]*(?:""[^"]*)*"';

/** Text in rows and columns, parsed afresh on each walk so that it need not fit in memory. */
export class Table {
  /** A space stands for any run of spaces and tabs. */
  readonly delimiter: string;
  readonly #text: string;

  constructor(source: string, delimiter?: string) {
    // biome-ignore lint/suspicious/noControlCharactersInRegex: old editors end a file with these.
    const lines = source.replace(/\r{0,2}\n|\r/g, "\n").replace(/[\x00\x1a]/g, "");
    const declared = /^"?sep=(.)"?[,;]*$/im.exec(lines.slice(0, 20));
    const text = lines.slice(declared?.[0].length).replace(comment, "");
    this.delimiter = delimiter ?? declared?.[1] ?? guessDelimiter(text);
    this.#text = tidy(text, this.delimiter);
  }

  /** Stops when `visit` returns true. What it throws gets the row's line. */
  walk(visit: (row: Row) => unknown): void {
    let line = 1;
    let unfinished = 0;
    function chunk({ data, errors }: Papa.ParseResult<string[]>, parser: Papa.Parser): void {
      // The parser starts an unfinished row afresh with each chunk, which must not go on for long.
      unfinished = data.length === 0 ? unfinished + chunkSize : 0;
      if (unfinished > longestRow) {
        throw new Error(
          `line ${line}: the row is past the limit of 8 MB, or a quotation mark is never closed`,
        );
      }
      for (const [at, cells] of data.entries()) {
        const row = { cells: cells.map((cell) => cell.trim()), line };
        for (const cell of cells) if (cell.includes("\n")) line += cell.split("\n").length - 1;
        line++;
        let done = false;
        atRow(row, () => {
          if (errors[0]?.row === at)
            throw new Error("a quotation mark is misplaced or never closed");
          done = row.cells.some(Boolean) && visit(row) === true;
        });
        if (!done) continue;
        parser.abort();
        return;
      }
    }
    // Its types allow chunks only for files, but text is parsed in chunks too.
    const config = { delimiter: this.delimiter, newline: "\n", chunkSize, chunk };
    Papa.parse(this.#text, config as Papa.ParseConfig);
  }

  rows(most = Number.POSITIVE_INFINITY): Row[] {
    const rows: Row[] = [];
    this.walk((row) => rows.push(row) >= most);
    return rows;
  }
}

export function atRow(row: Row, action: () => void): void {
  try {
    action();
  } catch (fault) {
    throw placed(`line ${row.line}`, fault);
  }
}

export function filled({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** Up to the last cell that is not empty. */
export function widthOf(rows: readonly Row[]): number {
  return rows.reduce((width, { cells }) => Math.max(width, cells.findLastIndex(Boolean) + 1), 0);
}

/** How many columns on the left are empty. */
export function marginOf(rows: readonly Row[]): number {
  return rows.reduce(
    (margin, { cells }) => Math.min(margin, cells.findIndex(Boolean)),
    widthOf(rows),
  );
}

/** The parser takes a quotation mark for one only straight after a delimiter. */
function tidy(text: string, delimiter: string): string {
  if (delimiter === " ") return text.replace(/[^\S\n]+/g, " ").replace(/^ | $/gm, "");
  if (!text.includes(' "')) return text;
  return text.replace(new RegExp(`(^|[\\${delimiter}]) *(${quoted})`, "gm"), "$1$2");
}

/** The delimiter that gives most rows the same number of cells. */
function guessDelimiter(text: string): string {
  const sample = text.slice(0, 1 << 18).replace(new RegExp(quoted, "g"), "x");
  const lines = sample.split("\n", 200).filter((line) => line.trim() !== "");
  let best = { delimiter: " ", score: 0 };
  for (const delimiter of delimiters) {
    const lengths = lines.map((line) => line.split(delimiter).length).filter((cells) => cells > 1);
    if (lengths.length * 2 < lines.length) continue;
    const alike = Math.max(
      0,
      ...lengths.map((length) => lengths.filter((other) => other === length).length),
    );
    const score = alike + lengths.length;
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}
