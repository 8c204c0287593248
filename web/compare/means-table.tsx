import { folderOf } from "mwis-dd";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatCompact, ratioText } from "../charts/scales.js";
import type { Series } from "../charts/series.js";
import { download } from "../controls/download.js";
import { SelectField } from "../controls/field.js";
import { formatSeconds } from "../controls/format.js";
import { Term } from "../controls/term.js";
import { toLatex } from "./latex.js";
import { LongTable } from "./long-table.js";
import { PAPER_FAMILIES } from "./paper.js";
import {
  columnLabel,
  hasCell,
  type Table,
  type TableCell,
  type TableChoice,
  tableOf,
} from "./table.js";

function Head({ table }: { readonly table: Table }): JSX.Element {
  const rowSpan = table.asInPaper ? 2 : 1;
  const corner = (
    <>
      <th rowSpan={rowSpan}>{table.heading}</th>
      {table.heading !== "Graph" && (
        <th rowSpan={rowSpan} class="number">
          Graphs
        </th>
      )}
    </>
  );
  return (
    <>
      {table.asInPaper && (
        <tr>
          {corner}
          {PAPER_FAMILIES.map(({ name, span, means }) => (
            <th key={name} colSpan={span} class="family">
              <Term means={means}>{name}</Term>
            </th>
          ))}
        </tr>
      )}
      <tr>
        {!table.asInPaper && corner}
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
  const { mean, stopped, ratio, paperRatio, best } = cell;
  const format = table.measure === "time" ? formatSeconds : formatCompact;
  return (
    <td class={best ? "number best" : "number"}>
      {mean === undefined ? "–" : format(mean)}
      {stopped > 0 && <small class="stopped">† {stopped} stopped</small>}
      {(ratio ?? paperRatio) && (
        <small>
          {ratio && `${ratioText(ratio)}× `}
          {paperRatio && <span class="muted">({ratioText(paperRatio)}×)</span>}
        </small>
      )}
    </td>
  );
}

function noteOn(table: Table): string {
  const paper = hasCell(table, (cell) => cell.paperRatio);
  const notes = [
    "The least in each row is highlighted.",
    hasCell(table, (cell) => cell.ratio) &&
      `Below each figure is its ratio to ${table.baseline?.name}.`,
    paper && "In brackets is the same ratio from the paper's Table 1.",
    paper &&
      table.baseline?.settings.weights !== "mod100" &&
      "The paper used the weights mod100, which this run did not choose.",
    table.asInPaper && "Fixed means two clusters; adaptive, more for a larger subproblem.",
    hasCell(table, (cell) => cell.stopped) &&
      "† Runs stopped by a limit are left out of the mean, and then no ratio is given.",
  ];
  return notes.filter(Boolean).join(" ");
}

export function MeansTable({ all }: { readonly all: readonly Series[] }): JSX.Element {
  const [measure, setMeasure] = useState<TableChoice["measure"]>("time");
  const [grouping, setGrouping] = useState<TableChoice["rows"]>("folder");
  const inFolders = all.some(({ runs }) => runs.some(folderOf));
  const table = tableOf(all, { measure, rows: inFolders ? grouping : "graph" });
  const title = `Mean ${measure} by ${table.heading.toLowerCase()}`;
  return (
    <div class="card means">
      <div class="row spread">
        <h3>{title}</h3>
        <div class="row inline-fields">
          <SelectField
            label="Show"
            help="A subproblem is a part of the search for which diagrams were compiled; nodes are the nodes of those diagrams. Both counts are the same on every machine."
            choices={[
              ["time", "Time"],
              ["subproblems", "Subproblems"],
              ["nodes", "Nodes"],
            ]}
            value={measure}
            onChange={setMeasure}
          />
          {inFolders && (
            <SelectField
              label="Rows"
              choices={[
                ["folder", "Folders"],
                ["graph", "Graphs"],
              ]}
              value={grouping}
              onChange={setGrouping}
            />
          )}
          <button
            type="button"
            class="quiet"
            onClick={() => download("comparison.tex", toLatex(table))}
          >
            Download LaTeX
          </button>
        </div>
      </div>
      <LongTable label={title} head={<Head table={table} />} rows={table.rows}>
        {({ label, graphs, cells }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {table.heading !== "Graph" && <td class="number muted">{graphs}</td>}
            {cells.map((cell, column) => (
              <Cell key={column} cell={cell} table={table} />
            ))}
          </tr>
        )}
      </LongTable>
      <p class="muted small">{noteOn(table)}</p>
    </div>
  );
}
