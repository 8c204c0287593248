// What two columns say when they are taken for the ends of edges.
import { type Column, sharing } from "./columns.js";
import { areDistinct } from "./table.js";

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

export function hasLoop([from, to]: Pair): boolean {
  return from.cells.some((cell, row) => cell === to.cells[row]);
}

export function isPath([from, to]: Pair): boolean {
  return from.cells.slice(1).every((cell, row) => cell === to.cells[row]);
}

/** Each vertex has an earlier one for its parent, while the rival columns make no simple graph. */
export function isTree([child, parent]: Pair, rival: Pair): boolean {
  const edges = rival[0].cells.map((cell, row) => [cell, rival[1].cells[row]].sort().join());
  const rooted = child.cells.every((cell, row) => Number(parent.cells[row]) < Number(cell));
  return rooted && (hasLoop(rival) || !areDistinct(edges));
}
