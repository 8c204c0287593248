import type { Builder } from "../builder.js";
import { NotAGraph, unknownFormat } from "../faults.js";
import { guessLayout, type Layout, readEdges } from "./edge-table.js";
import { endsNamedBy, longestTitle, namesEndsPlainly, recurs } from "./headings.js";
import { checkNotMatrix, findMatrix, readMatrix } from "./matrix.js";
import { filled, type Row, Table, widthOf } from "./table.js";

/** How many rows decide what kind of table it is. */
const sampleRows = 1000;

/** An edge table or an adjacency matrix. An `incidental` file has to look like one beyond doubt. */
export function readCsv(text: string, builder: Builder, incidental: boolean): void {
  const table = new Table(text);
  const sample = table.rows(sampleRows);
  const warnOfTitle = (line: number): void => {
    const rows = sample.filter((row) => row.line < line).length;
    builder.warnOf(rows, "row was", "rows were", "skipped as a title");
  };

  let layout = findHeader(sample);
  if (!layout?.header || !namesEndsPlainly(layout.header)) {
    const needed = widthOf(sample) + longestTitle + 3;
    const matrix = findMatrix(needed > sampleRows ? table.rows(needed) : sample);
    if (matrix) {
      warnOfTitle(matrix.start);
      readMatrix(matrix, builder);
      return;
    }
    checkNotMatrix(sample);
  }
  if (!layout) {
    const first = sample.findIndex((row) => filled(row) > 1);
    if (first < 0 || first > longestTitle) throw new NotAGraph(unknownFormat);
    layout = guessLayout(sample.slice(first), builder, incidental);
  }
  warnOfTitle(layout.header?.line ?? layout.start);
  readEdges(table, layout, builder);
}

function findHeader(rows: readonly Row[]): Layout | undefined {
  for (const [at, header] of rows.slice(0, longestTitle).entries()) {
    const ends = endsNamedBy(header, rows.slice(at + 1));
    // Below a row that shares a vertex with it, it is an edge.
    if (ends && (namesEndsPlainly(header) || !recurs(header, rows.slice(0, at), ends))) {
      return { ends, header, start: header.line + 1 };
    }
  }
  return undefined;
}
