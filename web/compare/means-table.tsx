import { formatInterval, formatRatio, type Measure } from "mwis-dd";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatCompact } from "../charts/scales.js";
import { download } from "../controls/download.js";
import { CheckField, SelectField } from "../controls/field.js";
import { capitalised, formatSeconds } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { Term } from "../controls/term.js";
import type { Analysis } from "./analysis.js";
import { toLatex } from "./latex.js";
import { LongTable } from "./long-table.js";
import { PAPER_FAMILIES } from "./paper.js";
import { columnLabel, notesOn, type Table, type TableCell, tableOf } from "./table.js";

function Head({ table }: { readonly table: Table }): JSX.Element {
  return (
    <>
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
      <tr>
        <th>{table.heading}</th>
        <th class="number">Graphs</th>
        {table.columns.map((column) => (
          <th key={column.name} class="number">
            <span class="swatch" style={{ background: column.colour }} />{" "}
            {columnLabel(table, column)}
          </th>
        ))}
      </tr>
    </>
  );
}

function Cell({ cell, table }: { readonly cell: TableCell; readonly table: Table }): JSX.Element {
  const { mean, stopped = 0, ratio, paperRatio, best } = cell;
  const format = table.measure === "time" ? formatSeconds : formatCompact;
  return (
    <td class={best ? "number best" : "number"}>
      {mean === undefined ? "–" : format(mean)}
      <small>
        {ratio && `${formatRatio(ratio.estimate)}× `}
        {ratio && paperRatio && <span class="muted">({formatRatio(paperRatio)}×)</span>}
      </small>
      <small class="muted">{formatInterval(ratio)}</small>
      {stopped > 0 && <small class="stopped">† {stopped} stopped</small>}
    </td>
  );
}

export function MeansTable({ analysis }: { readonly analysis: Analysis }): JSX.Element {
  const [measure, setMeasure] = useState<Measure>("time");
  const [byGraph, setByGraph] = useState(false);
  const table = tableOf(analysis, measure, byGraph);
  const title = `Mean ${measure} by ${table.heading.toLowerCase()}`;
  return (
    <div class="card means">
      <div class="row spread">
        <h3>{title}</h3>
        <div class="row inline-fields">
          <SelectField
            label="Show"
            help="A subproblem is a part of the search for which diagrams were compiled; nodes are the nodes of those diagrams. Both counts are the same on every machine."
            choices={(["time", "subproblems", "nodes"] as const).map((one) => [
              one,
              capitalised(one),
            ])}
            value={measure}
            onChange={setMeasure}
          />
          {!analysis.sweep && (
            <CheckField label="Each graph" value={byGraph} onChange={setByGraph} />
          )}
          <Quiet onClick={() => download("comparison.tex", toLatex(table))}>Download LaTeX</Quiet>
        </div>
      </div>
      <LongTable label={title} head={<Head table={table} />} rows={table.rows}>
        {({ label, graphs, cells }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td class="number muted">{graphs}</td>
            {cells.map((cell, column) => (
              <Cell key={column} cell={cell} table={table} />
            ))}
          </tr>
        )}
      </LongTable>
      <p class="muted small">{notesOn(table)}</p>
    </div>
  );
}
