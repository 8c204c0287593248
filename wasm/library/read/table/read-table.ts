// The one way in for rows and columns, whichever kind of file held them.
import { parseRule, parseTest } from "../../options/table-syntax.js";
import type { ColumnRole, TableView } from "../../types/table.js";
import type { Builder } from "../builder.js";
import { suspectAllPairs } from "./all-pairs.js";
import { choose, type Plan, type Trust } from "./choose.js";
import { type Frame, frameOf, titleOf } from "./frame.js";
import { findHeader } from "./header.js";
import { namesEnds } from "./headings.js";
import { readItems } from "./layouts/items.js";
import type { Job } from "./layouts/job.js";
import { readMatrix } from "./layouts/matrix.js";
import { readNeighbours, withLoneRows } from "./layouts/neighbours.js";
import { blanksIn, readPairs } from "./layouts/pairs.js";
import { suspectMeasures } from "./measures.js";
import type { Suspicion } from "./question.js";
import { sampleOf } from "./sample.js";
import type { Table } from "./table.js";
import { TypedLabels } from "./typed-labels.js";
import { viewOf } from "./view.js";

export interface Circumstances {
  readonly trust: Trust;
  /** Reads the text as a plain edge list in the engine, which is several times as fast. */
  readonly readPlainly?: () => void;
  /** Is told what the table looks like as soon as that is known, since a refusal shows it too. */
  readonly show: (view: TableView) => void;
}

export function readTable(
  table: Table,
  builder: Builder,
  { trust, readPlainly, show }: Circumstances,
): Suspicion | undefined {
  const { options } = builder;
  const tests = (options.where ?? []).map(parseTest);
  const rules = (options.conflict ?? []).map(parseRule);
  const columns = options.columns?.length ? options.columns : undefined;
  const tested = tests.map(({ column }) => column).filter((name) => name.toLowerCase() !== "value");
  const mentioned = [
    ...(columns ?? []),
    ...tested,
    ...rules.flat().flatMap((term) => term.columns),
  ];
  const layout = rules.length > 0 ? "items" : options.layout;
  const wishes = { layout, header: options.header, columns, mentioned };

  const framing = findHeader(sampleOf(table), wishes);
  show(viewOf(framing.frame, []));
  const plan = choose(framing, wishes, trust);
  const frame = reframed(framing.frame, plan);
  const roles: ColumnRole[] = [];
  const warn = (text: string): void => builder.warn(text);
  const spelling = { delimiter: table.delimiter, decimalMark: options.decimalMark, warn };
  const job: Job = {
    frame,
    builder,
    typed: new TypedLabels(builder),
    options,
    tests,
    rules,
    spelling,
    roles,
  };
  try {
    if (readPlainly && tests.length === 0 && !options.header && isPlain(frame, plan)) {
      roles.push("vertex", "vertex");
      // The numbers that pandas puts above its columns pass for an edge.
      const numbered = frame.columns.slice(0, 2).every(({ kind }) => kind === "whole");
      if (framing.warning && numbered && !frame.header) warn(framing.warning);
      readPlainly();
    } else {
      builder.warnOf(frame.title.length, "row was", "rows were", "skipped as a title");
      if (framing.warning && plan.layout !== "matrix") warn(framing.warning);
      readLayout(job, plan);
      nameUnused(job);
    }
  } finally {
    show(viewOf(frame, roles, plan.layout));
  }
  if (layout || tests.length > 0) return undefined;
  const suspicions = [suspectAllPairs(frame, plan)];
  // Whoever counts or weighs the vertices has said that the numbers are ids.
  const vouched = columns || options.vertices || options.weightsFile || builder.isCounted();
  if (plan.layout === "pairs" && !vouched) suspicions.unshift(suspectMeasures(frame, plan.ends));
  return (outline) => suspicions.map((suspect) => suspect(outline)).find(Boolean);
}

function reframed(frame: Frame, plan: Plan): Frame {
  if (plan.layout === "neighbours") return withLoneRows(frame);
  if (plan.layout !== "matrix") return frame;
  const { top, columnLabels } = plan.square;
  return frameOf(frame, top, columnLabels && frame.rows[top - 1]);
}

/** Whether the engine's reader would find the same two columns, in the same rows. */
function isPlain(frame: Frame, plan: Plan): boolean {
  if (plan.layout !== "pairs" || plan.ends[0] !== 0 || plan.ends[1] !== 1) return false;
  const { header, body, columns, table } = frame;
  const blanks = blanksIn(frame, plan.ends).add("");
  const whole = body.every(({ cells }) => !cells.slice(0, 2).some((cell) => blanks.has(cell)));
  const numbered = columns
    .slice(0, 2)
    .every(({ cells }) => cells.every((cell) => /^\d+$/.test(cell)));
  const headed = header && !header.remark;
  return (
    whole &&
    !table.marked &&
    /[ ,\t]/.test(table.delimiter ?? "") &&
    (!headed ||
      (numbered &&
        body.length > frame.title.length + 1 &&
        !/^\d/.test(header.cells[0] ?? "") &&
        !namesEnds(header.cells)))
  );
}

function readLayout(job: Job, plan: Plan): void {
  if (plan.layout === "pairs") readPairs(job, plan.ends);
  else if (plan.layout === "matrix") readMatrix(job, plan.square);
  else if (plan.layout === "items") readItems(job);
  else if (job.tests.length > 0)
    throw new Error("the rows are lists of neighbours, which --where cannot test");
  else readNeighbours(job, plan.lists);
}

function nameUnused({ frame, builder, roles }: Job): void {
  const [line] = frame.dropped;
  builder.warnOf(
    frame.dropped.size,
    "line that looks like data was",
    "lines that look like data were",
    `skipped as a comment, from line ${line}`,
  );
  const unused = frame.columns.filter(({ at, kind }) => !roles[at] && kind !== "empty");
  const names = unused
    .slice(0, 8)
    .map(({ at }) => titleOf(frame, at))
    .join(", ");
  builder.warnOf(
    unused.length,
    "column was",
    "columns were",
    `left out: ${names}${unused.length > 8 ? " and more" : ""}`,
  );
}
