import { isNumeric, shapeOf } from "../columns.js";
import { type Frame, frameOf } from "../frame.js";
import { namesAmount } from "../headings.js";
import { holdsNeighbours, type Lists, neighboursIn } from "../lists.js";
import { isMissing } from "../numbers.js";
import { eachRow, filled, type Row } from "../table.js";
import { weighRows, weightColumn } from "./facts.js";
import type { Job } from "./job.js";

/** What looked like a title may be vertices without neighbours, unless it counts the rows. */
export function withLoneRows(frame: Frame): Frame {
  const { title, header, body, columns, complete } = frame;
  const shapes = new Set(columns[0]?.cells.map(shapeOf));
  const isCount = (cell = ""): boolean =>
    complete ? Number(cell) === body.length : Number(cell) >= body.length;
  const isVertex = (row: Row): boolean =>
    filled(row) === 1 &&
    shapes.has(shapeOf(row.cells[0] ?? "")) &&
    !(title.length === 1 && isCount(row.cells[0]));
  return header ? frame : frameOf(frame, title.findLastIndex((row) => !isVertex(row)) + 1);
}

export function readNeighbours(
  { frame, builder, typed, spelling, roles }: Job,
  lists: Lists,
): void {
  const { table, start, columns, header, body } = frame;
  const neighbours = neighboursIn(frame, lists);
  const taken = columns
    .map(({ at }) => at)
    .filter((at) => at === lists.vertex || holdsNeighbours(frame, lists, at));
  const [only, other] = columns.filter(({ at, heading }) => heading && !taken.includes(at));
  const fallback = only && !other && namesAmount(only.heading) ? only.at : -1;
  const weight = header
    ? weightColumn(frame, builder, { taken, origin: "column {}", fallback })
    : -1;
  for (const at of taken) roles[at] = at === lists.vertex ? "vertex" : "neighbours";
  if (weight >= 0) roles[weight] = "weight";

  // The rows' own vertices come first, so that they keep the file's order.
  const weighed: Row[] = [];
  eachRow(table, start, ({ cells, line }) => {
    const label = cells[lists.vertex];
    if (!label && builder.size() === 0) throw new Error("the row has neighbours but no vertex");
    if (!label) return;
    typed.vertexOf(label);
    if (weight >= 0) weighed.push({ cells: [label, cells[weight] ?? ""], line });
  });
  weighRows(weighed, 1, builder, spelling, ({ cells }) => typed.vertexOf(cells[0] ?? ""));

  const firsts = new Map(body.map((row) => [row.cells[lists.vertex], row]));
  const isAnswered = (row: Row): boolean =>
    neighbours(row)
      .slice(0, 1)
      .some((label) => {
        const other = firsts.get(label);
        return (
          !!other && other !== row && neighbours(other).includes(row.cells[lists.vertex] ?? "")
        );
      });
  if (body.some(isAnswered)) builder.expectHalves();

  // Arrays pad their short rows with -1.
  const numbered = columns.slice(lists.vertex, lists.vertex + 1).every(isNumeric);
  const isPadding = (label: string): boolean =>
    label.length <= 4 &&
    (isMissing(label) || (numbered && /^-1(\.0)?$/.test(label))) &&
    !builder.has(label);
  let vertex = 0;
  eachRow(table, start, (row) => {
    // A row without a vertex goes on with the one above.
    const own = row.cells[lists.vertex];
    if (own) vertex = typed.vertexOf(own);
    for (const label of neighbours(row))
      if (!isPadding(label)) builder.addEdge(vertex, typed.vertexOf(label));
  });
}
