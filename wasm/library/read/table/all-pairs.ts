// A table may list every pair, with a column or a cell that says which of them count.
import type { Plan } from "./choose.js";
import { type Column, columnAt, countsRows, isNumeric } from "./columns.js";
import { type Frame, nameOf } from "./frame.js";
import { namesRelation, namesRows, namesWeight } from "./headings.js";
import { Question, type Suspicion } from "./question.js";
import { asTests, isFlag } from "./readings.js";
import { isAbsent } from "./square.js";

export function suspectAllPairs(frame: Frame, plan: Plan): Suspicion {
  const columns = telling(frame, plan);
  const flags = columns.filter(isFlag);
  const [from, to] = plan.layout === "pairs" ? plan.ends.map((at) => frame.columns[at]) : [];
  const crossed =
    !!from &&
    !!to &&
    from.values.size > 1 &&
    from.values.size * to.values.size === frame.body.length;

  // Correlations have a filled diagonal, and some of them are negative.
  const likeness =
    plan.layout === "matrix" && plan.square.entries.every((cells, at) => !isAbsent(cells[at]));
  const signed =
    likeness &&
    columns.some(
      ({ kind, cells }) => kind === "number" && cells.some((cell) => cell.startsWith("-")),
    );

  return ({ vertices, edges }) => {
    const pairs = (vertices * (vertices - 1)) / 2;
    // A few pairs may be missing, or have a value of just 0.
    const all = signed || (vertices > (crossed || likeness ? 2 : 3) && edges >= 0.95 * pairs);
    const flagged = flags.filter(
      ({ heading, kind }) =>
        namesRelation(heading) ||
        crossed ||
        edges === pairs ||
        (kind === "flag" && edges > pairs / 2),
    );
    const deciding = flagged.length > 0 ? flagged : all ? columns : [];
    if (deciding.length === 0) return undefined;
    const [only, other] = deciding;
    if (plan.layout === "pairs" && only && !other && holdsEdgeWeights(only)) {
      return "nearly every pair is an edge; --where can keep only some, by their weights";
    }
    const tests = deciding
      .slice(-2)
      .reverse()
      .flatMap((column) =>
        asTests(plan.layout === "matrix" ? "value" : nameOf(frame, column.at), column),
      );
    const doubt = all
      ? "the table has a value for every pair, so a test has to say which pairs are edges"
      : "a column seems to say which pairs are edges";
    return new Question(doubt, [
      ...tests,
      { description: "every pair that is listed", options: { layout: plan.layout } },
    ]);
  };
}

/** Those of a complete graph: by their name, or as whole numbers without one. None says "no". */
function holdsEdgeWeights({ heading, kind, values }: Column): boolean {
  const positive = [...values].every((cell) => Number(cell) > 0);
  return positive && (heading ? namesWeight(heading) : kind === "whole");
}

/** The columns whose cells differ from pair to pair. */
function telling({ columns, header }: Frame, plan: Plan): Column[] {
  if (plan.layout === "matrix") {
    const cells = plan.square.entries.flatMap((row, at) =>
      row.filter((cell, column) => column !== at && !isAbsent(cell)),
    );
    const column = columnAt(
      cells.slice(0, 5000).map((cell) => ({ cells: [cell], line: 0 })),
      0,
    );
    return column.values.size > 1 ? [column] : [];
  }
  if (plan.layout !== "pairs") return [];
  return columns.filter((column) => {
    const { at, values, heading } = column;
    if (plan.ends.includes(at) || /^(key|(vertex|node).?weight)$/i.test(heading)) return false;
    if (at < plan.ends[0] && (countsRows(column) || (header && namesRows(heading)))) return false;
    if (isFlag(column)) return !!header || values.size === 2;
    return values.size > 1 && (isNumeric(column) || values.size <= 3);
  });
}
