import { excerpt } from "../../faults.js";
import { checkVertices } from "../../limits.js";
import { addConflicts } from "../conflict/rules.js";
import { usedColumns } from "../ends.js";
import { type Frame, find } from "../frame.js";
import { namesAmount, namesId, namesTotal } from "../headings.js";
import { Question } from "../question.js";
import { asItems } from "../readings.js";
import { areDistinct, atLine, cellsAt, eachRow, type Row } from "../table.js";
import { axesOf, placeRows, weighRows, weightColumn } from "./facts.js";
import type { Job } from "./job.js";

/** A vertex a row, with edges where the user's rules hold. */
export function readItems({ frame, builder, typed, options, rules, spelling, roles }: Job): void {
  if (rules.length === 0)
    throw new Question("--conflict has to say which rows exclude each other", asItems(frame));
  const terms = rules.map((rule) =>
    rule.map((term) => ({ ...term, at: term.columns.map((name) => find(frame, name)) })),
  );
  const tested = terms.flat().flatMap(({ at }) => at);
  const chosen = options.labelColumn ? find(frame, options.labelColumn) : undefined;
  const guess = chosen ?? labelColumn(frame, tested, options.weightColumn);
  const weight = weightColumn(frame, builder, { taken: [guess, ...tested], origin: "column {}" });
  const axes = terms.flat().find(({ kind }) => kind === "near")?.at ?? axesOf(frame);
  const rows = rowsOf(frame, [guess, weight, ...tested, ...(axes ?? [])]);
  const total = rows.at(-1);
  if (total?.cells.some(namesTotal) && tested.some((at) => !total.cells[at])) {
    rows.pop();
    builder.warn(`line ${total.line} was skipped as a total`);
  }

  let labels = cellsAt(rows, guess).map((label) => typed.usual(label));
  if (areDistinct(labels)) roles[guess] = "vertex";
  else if (chosen !== undefined) refuseLabels(rows, labels);
  else {
    labels = rows.map((_, at) => String(at + 1));
    builder.warn("no column has a different label for each row, so the rows were numbered from 1");
  }
  builder.listAll(labels);
  builder.labelledByColumn = true;
  for (const at of tested) roles[at] ??= "test";
  if (weight >= 0) {
    roles[weight] = "weight";
    weighRows(rows, weight, builder, spelling, (_, at) => at);
  } else if (
    frame.columns.some(({ at, kind }) => !roles[at] && /whole|number/.test(kind)) &&
    (options.weights ?? "file") === "file" &&
    !options.weightsFile &&
    !options.weightColumn
  ) {
    builder.warn(
      "the table has no weight column, so every weight is 1; --weight-column can name one",
    );
  }
  placeRows(rows, rows.keys(), builder, axes);
  addConflicts(rows, terms, builder, spelling);
}

/** One that is called an id or a name, or else the first that could be one; -1 if none could. */
function labelColumn(frame: Frame, tested: readonly number[], weights?: string): number {
  const used = usedColumns(frame);
  const keys = [...used, ...frame.columns].filter(
    ({ key, at, heading }) =>
      key && !tested.includes(at) && !namesAmount(heading) && heading !== weights,
  );
  const first = keys.find(
    ({ kind, at }) => kind === "text" || (kind === "whole" && at <= (used[0]?.at ?? 0)),
  );
  return (
    (first?.at === used[0]?.at ? first : (keys.find(({ heading }) => namesId(heading)) ?? first))
      ?.at ?? -1
  );
}

/** With only the cells that are needed, since they are all kept. */
function rowsOf({ table, start, header }: Frame, needed: readonly number[]): Row[] {
  const rows: Row[] = [];
  const wanted = Array.from(
    { length: Math.max(0, ...needed) + 1 },
    (_, at) => at === 0 || needed.includes(at),
  );
  eachRow(table, start, ({ cells, line }) => {
    if (header?.cells.every((name, at) => name === cells[at])) return;
    const kept = wanted.map((keep, at) => (keep && cells[at]) || "");
    checkVertices(rows.push({ cells: kept, line }));
  });
  return rows;
}

function refuseLabels(rows: readonly Row[], labels: readonly string[]): void {
  const seen = new Set([""]);
  for (const [at, label] of labels.entries()) {
    atLine(rows[at]?.line ?? 0, () => {
      if (seen.has(label))
        throw new Error(
          label ? `the label ${excerpt(label)} is used twice` : "the label is missing",
        );
    });
    seen.add(label);
  }
}
