// Whether rows are lists of neighbours.
import { type Column, isNumeric, plainLabel, sharing } from "./columns.js";
import { usedColumns } from "./ends.js";
import type { Frame } from "./frame.js";
import { namedEndsIn, namesAmount, numberedEndsIn } from "./headings.js";
import { isLikeNa, isMissing, wholeNumber } from "./numbers.js";
import { isPath } from "./pair.js";
import { listIn } from "./sources/cells.js";
import { type Row, shareOf } from "./table.js";

/** Where a row's neighbours stand. */
export interface Lists {
  readonly vertex: number;
  /** The column that holds them all, or else the first that holds one. */
  readonly first: number;
  /** What stands between them in their one cell. */
  readonly separator?: string;
}

export interface ListFinding {
  readonly lists: Lists;
  readonly verdict: "clear" | "possible" | "no";
}

const separators = [";", "|", ",", " "];
const isBracketed = (cell: string): boolean => /^(\[.*\]|\{[^:]*\}|c\(.*\))$/.test(cell);

export function holdsNeighbours({ header }: Frame, lists: Lists, at: number): boolean {
  if (lists.separator) return at === lists.first;
  return (
    at >= lists.first && at !== lists.vertex && !(header && namesAmount(header.cells[at] ?? ""))
  );
}

/** Returns what gives a row's neighbours. */
export function neighboursIn(frame: Frame, lists: Lists): (row: Row) => string[] {
  return ({ cells }) =>
    lists.separator
      ? listIn(cells[lists.first] ?? "", lists.separator)
      : cells.filter((cell, at) => cell !== "" && holdsNeighbours(frame, lists, at));
}

/** `chosen` are the columns that the user named, and `said` that the user calls them lists. */
export function findLists(frame: Frame, chosen: readonly number[] = [], said = false): ListFinding {
  const [first] = usedColumns(frame);
  const vertex = frame.columns[chosen[0] ?? -1] ?? first;
  if (!vertex) return { lists: { vertex: 0, first: 1 }, verdict: "no" };
  const found = listsOf(frame, vertex, chosen, said);
  if (chosen.length > 0) return found;
  // Row names are mostly mere numbers, but they may be the vertices.
  const names = isEnd(frame, vertex) ? undefined : frame.columns[vertex.at - 1];
  const byNames = names?.key ? [listsOf(frame, names, [], false)] : [];
  // Cells of lists may also name the labels of a later column.
  const few = frame.columns.slice(0, 8).filter(({ kind }) => kind === "text");
  const byLater = few
    .filter(({ key, at }) => key && at > vertex.at)
    .flatMap((later) =>
      few.filter((column) => column !== later).map((column) => inOneCell(later, column, true)),
    );
  return [...byNames, found, ...byLater].find(({ verdict }) => verdict === "clear") ?? found;
}

function listsOf(
  frame: Frame,
  vertex: Column,
  chosen: readonly number[],
  said: boolean,
): ListFinding {
  const others = frame.columns.filter(({ at, heading }) =>
    chosen.length > 1 ? at === chosen[1] : at > vertex.at && !namesAmount(heading),
  );
  const inCells = others
    .slice(0, 10)
    .map((column) => inOneCell(vertex, column, isEnd(frame, vertex)));
  const found =
    inCells.find(({ verdict }) => verdict === "clear") ??
    inCells.find(({ verdict }) => verdict === "possible");
  if (found) return found;
  const [only] = inCells;
  const splits = (label: string): boolean => label.includes(only?.lists.separator ?? "");
  const alone = others.length === 1 && others[0] === frame.columns.at(-1);
  if (said && only && alone && ![...vertex.values].some(splits)) return only;
  const lists = { vertex: vertex.at, first: chosen[1] ?? vertex.at + 1 };
  const verdict = inFurtherCells(frame, vertex, lists);
  // A count, a weight or a verb may stand between a vertex and its neighbours.
  const [next, after] = frame.columns.slice(lists.first);
  if (verdict === "clear" && !said && next && after && next.cells.length > 2) {
    if (sharing(vertex, next) === 0 && sharing(vertex, after) >= 0.5)
      return { lists: { ...lists, first: after.at }, verdict: "possible" };
  }
  return { lists, verdict };
}

/** Whether its heading pairs up with another. */
function isEnd({ header }: Frame, { at }: Column): boolean {
  const names = header?.cells ?? [];
  return [...namedEndsIn(names), ...numberedEndsIn(names)].some((ends) => ends.includes(at));
}

/** Where the columns are `named` as the ends of edges, it takes more to overrule that. */
function inOneCell(vertex: Column, column: Column, named: boolean): ListFinding {
  const cells = [...column.values].filter((cell) => !vertex.values.has(cell));
  const bracketed = cells.length > 0 && cells.every(isBracketed);
  const hits = (mark: string): number =>
    cells.flatMap((cell) => cell.split(mark)).filter((label) => vertex.values.has(label.trim()))
      .length;
  const [separator] = separators
    .filter((mark) => cells.some((cell) => cell.includes(mark)))
    .sort((a, b) => (a === " " || b === " " ? 0 : hits(b) - hits(a)));
  const lists = { vertex: vertex.at, first: column.at, separator: separator ?? "," };
  const parts = cells.map((cell) => listIn(cell, lists.separator));
  const labels = parts.filter((some) => bracketed || some.length > 1).flat();
  const known = shareOf(labels, (label) => vertex.values.has(label) || column.values.has(label));
  const several = parts.filter((some) => new Set(some).size > 1).length > 1;
  const listed = several ? known >= 0.8 : known === 1 && separator !== " ";
  if (named && !bracketed && !listed) return { lists, verdict: "no" };
  // Blanks stand inside names too, and a comma inside numbers.
  const decimals = column.kind === "number" && parts.every((some) => some.length <= 2);
  const weak = (separator === " " && !labels.every(wholeNumber)) || decimals;
  if (known >= (weak ? 0.8 : 0.5) && vertex.values.size > 1) {
    if (decimals && !vertex.key) return { lists, verdict: "no" };
    // A list that has its own row's number may well count other things.
    const loops = vertex.cells.some((label, row) =>
      listIn(column.cells[row] ?? "", lists.separator).includes(label),
    );
    const sure = vertex.key && !decimals && !(loops && isNumeric(vertex));
    return { lists, verdict: sure ? "clear" : "possible" };
  }
  const ownLabels = separator && [...vertex.values].some((label) => label.includes(separator));
  const recur = new Set(labels).size < labels.length || known > 0 || bracketed;
  const second = column.at === vertex.at + 1;
  return {
    lists,
    verdict: vertex.key && second && recur && !weak && !ownLabels ? "possible" : "no",
  };
}

function inFurtherCells(frame: Frame, vertex: Column, lists: Lists): ListFinding["verdict"] {
  const { body, header, table, complete } = frame;
  if (isEnd(frame, vertex) || body.length === 0) return "no";
  const neighbours = neighboursIn(frame, lists);
  const codes = vertex.cells.some(isLikeNa);
  const rows = body.map((row) =>
    neighbours(row)
      .map(plainLabel)
      .filter((cell) => (codes && cell === "NA") || (!isMissing(cell) && cell !== "-1")),
  );
  const longest = Math.max(...rows.map((row) => row.length));
  const shortest = Math.min(...rows.map((row) => row.length));
  const isVertex = (label: string): boolean => vertex.values.has(label);
  const further = rows.flatMap((row) => row.slice(1));
  const known = shareOf(further, isVertex);
  const closed = rows.flat().every(isVertex);
  const numbered = isNumeric(vertex) && further.every(wholeNumber);
  const seconds = new Set(rows.map(([label]) => label));
  const alike = shareOf(further, (label) => isVertex(label) || seconds.has(label)) >= 0.5;
  const ragged = longest - shortest > (alike ? 1 : 2) && longest > 1 && (alike || numbered);
  if (!vertex.key) return ragged ? "possible" : "no";
  if (longest < 2) return longest > shortest && closed ? "clear" : "no";
  if (table.keyed) return rows.flat().some(isVertex) ? "clear" : "possible";

  const arcs = rows.flatMap((row, at) =>
    row.map((label) => [vertex.cells[at] ?? "", label] as const),
  );
  const listed = new Set(arcs.map((arc) => arc.join("\n")));
  const answered = shareOf(
    arcs.filter(([, to]) => complete || isVertex(to)),
    ([from, to]) => listed.has(`${to}\n${from}`),
  );
  const simple = listed.size === arcs.length && arcs.every(([from, to]) => from !== to);
  if (simple && answered === 1) return "clear";
  if (!isNumeric(vertex)) {
    if (known < 0.5) return longest - shortest > 1 && (known > 0 || !header) ? "possible" : "no";
    return longest > shortest || numberedEndsIn(header?.cells ?? []).length > 0
      ? "clear"
      : "possible";
  }

  // Weights and counts among the numbers would break the pattern of each edge being listed once.
  const counted =
    rows.every((row) => Number(row[0]) === row.length - 1) ||
    rows.every((row) => row.length % 2 === 0);
  const rising = arcs.every(([from, to]) => Number(to) > Number(from));
  const once = simple && answered === 0 && numbered && (closed || rising || !complete);
  if (once && (ragged || (shortest === 0 && closed)) && (!counted || (rising && closed)))
    return "clear";
  const path = frame.columns
    .slice(vertex.at + 1, vertex.at + 2)
    .some((next) => isPath([vertex, next]));
  return ragged ||
    (simple &&
      !path &&
      (closed || (rising && known >= 0.5 && longest > shortest)) &&
      body.length > 3)
    ? "possible"
    : "no";
}
