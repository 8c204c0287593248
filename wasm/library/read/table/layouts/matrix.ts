import { excerpt } from "../../faults.js";
import { plainLabel } from "../columns.js";
import { hasSameLabels, isAbsent, isEntry, isMark, type Square } from "../square.js";
import { eachRow } from "../table.js";
import { cellTest } from "../where.js";
import type { Job } from "./job.js";

export function readMatrix(
  { frame, builder, typed, tests, spelling, roles }: Job,
  square: Square,
): void {
  const { left, size, rowLabels, columnLabels, entries } = square;
  const labels = (rowLabels ?? columnLabels)?.map((label) => typed.usual(label));
  if (labels) builder.listAll(labels);
  else builder.declare(size, 1);
  const rowOf = new Map(rowLabels?.map((label, vertex) => [plainLabel(label), vertex]));
  const byLabel = hasSameLabels(square);
  const columns = byLabel
    ? columnLabels?.map((label) => rowOf.get(plainLabel(label)) ?? 0)
    : undefined;
  if (rowLabels && columnLabels && !byLabel) {
    builder.warn("rows and columns differ in labels, and were matched in order");
  }
  if (rowLabels) roles[left - 1] = "vertex";
  for (let column = 0; column < size; column++) roles[left + column] = "cells";

  const filters = tests.map((test) => {
    if (test.column.toLowerCase() === "value") return cellTest(test, entries.flat(), spelling);
    throw new Error(`there is no column ${excerpt(test.column)}; a matrix's cell is called value`);
  });
  // Where each vertex is marked as like itself, that says nothing of loops.
  const own = (row: number): number => columns?.indexOf(row) ?? row;
  const loops = filters.length === 0 && entries.some((cells, row) => isAbsent(cells[own(row)]));
  const triangle = entries.every((cells, row) => !cells.slice(row + 1).some(Boolean));
  if (!triangle) builder.expectHalves();

  let vertex = 0;
  let weighted = false;
  eachRow(frame.table, frame.start, ({ cells }) => {
    if (vertex >= size) return;
    for (let column = 0; column < size; column++) {
      const cell = cells[left + column] ?? "";
      const other = columns?.[column] ?? column;
      if (other === vertex && !loops) continue;
      if (filters.length > 0) {
        if (cell !== "" && filters.every((passes) => passes(cell))) builder.addEdge(vertex, other);
      } else if (!isAbsent(cell)) {
        if (cell !== "1" && !isEntry(cell))
          throw new Error(`expected a number, but found ${excerpt(cell)}`);
        builder.addEdge(vertex, other);
        weighted ||= cell !== "1" && !isMark(cell);
      }
    }
    vertex++;
  });
  if (weighted) builder.warn("the entries were read as edges, and their weights ignored");
  if (!loops && filters.length === 0) builder.warn("the diagonal is filled, and was left out");
}
