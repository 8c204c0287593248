import { formatInterval, formatRatio, type Measure } from "mwis-dd";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatCompact } from "../charts/scales.js";
import { download } from "../controls/download.js";
import { CheckField, SelectField } from "../controls/field.js";
import { capitalised, formatSeconds } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { type Column, NUMBER, Table } from "../controls/table.js";
import { Term } from "../controls/term.js";
import type { Analysis } from "./analysis.js";
import { toLatex } from "./latex.js";
import { PAPER_FAMILIES } from "./paper.js";
import { columnLabel, notesOn, type TableCell, tableOf } from "./table.js";

const MEASURES = (["time", "subproblems", "nodes"] as const).map(
  (one) => [one, capitalised(one)] as const,
);

function Cell({ cell, measure }: { readonly cell?: TableCell; readonly measure: Measure }) {
  const { mean, stopped = 0, ratio, paperRatio, best } = cell ?? {};
  const format = measure === "time" ? formatSeconds : formatCompact;
  return (
    <div class={best ? "best" : undefined}>
      {mean === undefined ? "–" : format(mean)}
      <small>
        {ratio && `${formatRatio(ratio.estimate)}× `}
        {ratio && paperRatio && <span class="muted">({formatRatio(paperRatio)}×)</span>}
      </small>
      <small class="muted">{formatInterval(ratio)}</small>
      {stopped > 0 && <small class="warning">† {stopped} stopped</small>}
    </div>
  );
}

export function MeansTable({ analysis }: { readonly analysis: Analysis }): JSX.Element {
  const [measure, setMeasure] = useState<Measure>("time");
  const [byGraph, setByGraph] = useState(false);
  const table = tableOf(analysis, measure, byGraph);
  const title = `Mean ${measure} by ${table.heading.toLowerCase()}`;
  const means = table.columns.map(
    (column, place): Column<(typeof table.rows)[number]> => [
      <>
        <span class="swatch" style={{ background: column.colour }} /> {columnLabel(table, column)}
      </>,
      (row) => <Cell cell={row.cells[place]} measure={measure} />,
      NUMBER,
    ],
  );
  return (
    <div class="card means">
      <div class="row spread">
        <h3>{title}</h3>
        <div class="row inline-fields">
          <SelectField
            label="Show"
            help="A subproblem is a part of the search for which diagrams were compiled; nodes are the nodes of those diagrams. Both counts are the same on every machine."
            choices={MEASURES}
            value={measure}
            onChange={setMeasure}
          />
          {!analysis.sweep && (
            <CheckField label="Each graph" value={byGraph} onChange={setByGraph} />
          )}
          <Quiet onClick={() => download("comparison.tex", toLatex(table))}>Download LaTeX</Quiet>
        </div>
      </div>
      <Table
        label={title}
        rows={table.rows}
        columns={[
          [table.heading, (row) => row.label],
          ["Graphs", (row) => row.graphs, NUMBER],
          ...means,
        ]}
      >
        {table.asInPaper && (
          <tr>
            <td colSpan={2} />
            {PAPER_FAMILIES.map(({ name, span, means }) => (
              <th key={name} colSpan={span} class="family">
                <Term means={means}>{name}</Term>
              </th>
            ))}
          </tr>
        )}
      </Table>
      <p class="muted small">{notesOn(table)}</p>
    </div>
  );
}
