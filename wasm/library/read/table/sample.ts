import { isNumber } from "./numbers.js";
import { type Row, type Table, widthOf } from "./table.js";

/** The start of a table, on which its reading is chosen. */
export interface Sample {
  /** The table without its comments and rules. */
  readonly table: Table;
  readonly rows: readonly Row[];
  readonly complete: boolean;
  readonly comments: readonly Row[];
  /** The comment just above the rows, without its mark, if it has a word for each column. */
  readonly caption?: Row;
  /** The lines of comments that look like rows, among those walked so far. */
  readonly dropped: ReadonlySet<number>;
}

const most = { rows: 2000, cells: 200_000 };
/** A matrix needs these below its title, however wide it is. */
const fewestRows = 30;

const unmarked = (cell = ""): string => cell.replace(/^[#%]+\s*/, "");
/** What Markdown and databases draw below a header. */
const isRule = ({ cells }: Row): boolean =>
  /^[-+:=]{3}/.test(cells[0] || (cells[1] ?? "")) && /^[-+:=\s]*$/.test(cells.join(""));

export function sampleOf(source: Table): Sample {
  const start: Row[] = [];
  let count = 0;
  let cells = 0;
  let complete = true;
  source.walk((row) => {
    complete = count < fewestRows || (count < most.rows && cells < most.cells);
    if (complete && (!row.remark || start.length < 2 * most.rows)) start.push(row);
    if (!row.remark) count++;
    cells += row.cells.length;
    return !complete;
  });

  const plain = start.filter((row) => !row.remark);
  const dropped = new Set<number>();
  const judge = remarkJudge(plain, source.delimiter);
  const rules = new Set(start.filter(isRule).map(({ line }) => line));
  function isData(row: Row): boolean {
    if (!row.remark) return rules.size === 0 || !rules.has(row.line);
    const verdict = judge(row);
    if (verdict === "doubtful") dropped.add(row.line);
    return verdict === "data";
  }

  const rows = start.filter(isData);
  const comments = start.filter((row) => row.remark && !isData(row));
  const table: Table = {
    ...source,
    walk: (visit, shortcut) => source.walk((row) => isData(row) && visit(row), shortcut),
  };
  return { table, rows, complete, comments, caption: captionOf(comments, rows), dropped };
}

/** Labels start with # and % too, as "% urban" does. */
function remarkJudge(rows: readonly Row[], delimiter?: string) {
  const lengths = new Set(rows.map(({ cells }) => cells.length));
  let known: Set<string> | undefined;
  return ({ cells, line }: Row): "data" | "doubtful" | "comment" => {
    const [first = "", ...others] = cells;
    if (!others.some(Boolean) || (rows.length > 0 && !lengths.has(cells.length))) return "comment";
    known ??= new Set(rows.flatMap((row) => row.cells));
    const mentions = known.has(first) || others.some((cell) => !!cell && !!known?.has(cell));
    const switchedOff = known.has(unmarked(first)) && !known.has(first);
    if (delimiter === " " || switchedOff || isNumber(unmarked(first))) {
      return known.has(first) || (mentions && unmarked(first)) ? "doubtful" : "comment";
    }
    if (mentions || /^[#%][^#%\s]/.test(first)) return "data";
    return line > (rows[0]?.line ?? line) ? "doubtful" : "comment";
  };
}

function captionOf(comments: readonly Row[], rows: readonly Row[]): Row | undefined {
  const above = comments.findLast(({ line }) => line < (rows[0]?.line ?? 0));
  if (!above) return undefined;
  const [first, ...others] = above.cells;
  const cells = unmarked(first) ? [unmarked(first), ...others] : others;
  const fits = cells.length === widthOf(rows) && !cells.some(isNumber);
  return fits ? { ...above, cells } : undefined;
}
