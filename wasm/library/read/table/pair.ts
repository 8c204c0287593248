// What two columns say when they are taken for the ends of edges.
import { type Column, sharing } from "./columns.js";
import { areDistinct, shareOf } from "./table.js";

export type Pair = readonly [Column, Column];

export const areLinked = ([one, other]: Pair): boolean => sharing(one, other) > 0;

/** A column such as "winner" only repeats one of the ends. */
export function echoes(column: Column, [from, to]: Pair): boolean {
  const repeats = (cell: string, row: number) =>
    !cell || cell === from.cells[row] || cell === to.cells[row];
  return column !== from && column !== to && column.cells.every(repeats);
}

export function areCopies([from, to]: Pair): boolean {
  return from.cells.length > 1 && from.cells.every((cell, row) => cell === to.cells[row]);
}

export function rises([from, to]: Pair): boolean {
  return (
    from.cells.length > 1 && from.cells.every((cell, row) => Number(cell) < Number(to.cells[row]))
  );
}

/** A spreadsheet names a vertex once, and leaves the cells empty beside its further neighbours. */
export function isGrouped([from, to]: Pair): boolean {
  const rest = to.cells.filter((cell, row) => cell !== "" && from.cells[row] === "");
  const isLone = (label: string): boolean =>
    !from.values.has(label) && to.cells.indexOf(label) === to.cells.lastIndexOf(label);
  const once = from.values.size === from.cells.filter(Boolean).length;
  return from.cells[0] !== "" && once && rest.length > 1 && !rest.every(isLone);
}

/** No edge is a loop, or is listed twice. */
export function isSimple(pair: Pair): boolean {
  const edges = pair[0].cells.map((cell, row) => [cell, pair[1].cells[row]].sort().join());
  return !hasLoop(pair) && areDistinct(edges);
}

/** Dates are vertices only where they cannot be starts and ends. */
export function areDays([from, to]: Pair): boolean {
  const dates = [...from.cells, ...to.cells].every((cell) => /^\d{4}-\d\d-\d\d$/.test(cell));
  return (
    dates && shareOf([...from.cells.entries()], ([row, day]) => day > (to.cells[row] ?? "")) > 0.1
  );
}

export function hasLoop([from, to]: Pair): boolean {
  return from.cells.some((cell, row) => cell === to.cells[row]);
}

export function isPath([from, to]: Pair): boolean {
  return from.cells.slice(1).every((cell, row) => cell === to.cells[row]);
}

/** Each vertex has an earlier one for its parent, while the rival columns make no simple graph. */
export function isTree([child, parent]: Pair, rival: Pair): boolean {
  const rooted = child.cells.every((cell, row) => Number(parent.cells[row]) < Number(cell));
  return rooted && !isSimple(rival);
}
