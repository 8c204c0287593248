// Two columns of numbers may be measures, such as weights or times, and not the ids of vertices.
import { type Column, countsRows, isConstant, isNumeric, sharing } from "./columns.js";
import type { Frame } from "./frame.js";
import { type Ends, namesEnds, namesMeasure, spanIn } from "./headings.js";
import { areLinked, hasLoop, type Pair, rises } from "./pair.js";
import { type Outline, Question, type Suspicion } from "./question.js";
import { asEveryLine, asItems } from "./readings.js";
import { areDistinct, shareOf } from "./table.js";

const numbersIn = ({ cells }: Column): number[] => cells.map(Number);

export function suspectMeasures(frame: Frame, ends: Ends): Suspicion {
  return (outline) => {
    const [from, to] = ends.map((at) => frame.columns[at]);
    if (!from || !to || !isNumeric(from) || !isNumeric(to)) return undefined;
    // NetworkX writes an edge's data in braces.
    if (frame.columns.some(({ kind }) => kind === "other")) return undefined;
    const pair: Pair = [from, to];
    const headings = [from.heading, to.heading];
    const named = namesEnds(headings);
    if (named && (!spanIn(headings) || /id|node|vertex/i.test(from.heading))) return undefined;

    if (!named && listsValues(pair, outline)) {
      return new Question(
        "the table seems to list vertices with their numbers; give it together with its table of edges",
        [...asItems(frame), asEveryLine],
      );
    }
    if (rises(pair) && areSpans(pair, outline, frame.columns.length)) {
      return new Question("the rows could be edges, or spans from a start to an end", [
        ...asItems(frame, ends),
        asEveryLine,
      ]);
    }
    // Students and exams may each be numbered from 1.
    const unlike = headings.some(namesMeasure) || (!!frame.header && hasLoop(pair));
    if (named || !(unlike || areScattered(pair, outline))) return undefined;
    return new Question("the numbers in the two columns may not be ids of the same vertices", [
      ...asItems(frame),
      asEveryLine,
    ]);
  };
}

/** As in a path or a matching, many edges lead to the next id, or all lead equally far. */
function isSteady([from, to]: Pair): boolean {
  const steps = from.cells.map((cell, row) => Number(to.cells[row]) - Number(cell));
  return shareOf(steps, (step) => step === 1) >= 0.4 || new Set(steps).size === 1;
}

/** The first column has each id once, and the second does not keep to such ids. */
function listsValues(pair: Pair, { vertices, gaps }: Outline): boolean {
  const [ids = [], values = []] = pair.map(numbersIn);
  if (!countsRows(pair[0]) || isConstant(pair[1]) || isSteady(pair)) return false;
  if (ids.length < 4 && areLinked(pair)) return false;
  const [first = 0] = ids;
  const most = Math.max(...values);
  if (first > most && gaps) return true;
  const numbered = first <= 1 && ids.at(-1) === first + ids.length - 1;
  const parents = values.every((value, row) => value < first + Math.max(row, 1));
  return numbered && !parents && (gaps || hasLoop(pair) || 2 * most < vertices);
}

/** Ids are used again and again, and an edge is listed once. Times are not, and spans are short. */
function areSpans(pair: Pair, { vertices, edges, gaps }: Outline, width: number): boolean {
  const [starts = [], ends = []] = pair.map(numbersIn);
  const rows = starts.length;
  const repeats = !areDistinct(starts.map((start, row) => `${start} ${ends[row]}`));
  if (namesMeasure(pair[0].heading) && (width > 2 || (rows > 2 && sharing(...pair) < 0.5))) {
    return gaps || repeats || edges < vertices - 1;
  }
  const inPieces = edges < 0.8 * vertices;
  if (rows < 4 || !(gaps ? repeats || inPieces : inPieces && !isSteady(pair))) return false;

  const order = starts.map((_, row) => row).sort((a, b) => (starts[a] ?? 0) - (starts[b] ?? 0));
  const overlapping = order.filter(
    (row, at) => (starts[order[at + 1] ?? -1] ?? Infinity) < (ends[row] ?? 0),
  );
  const length = starts.reduce((sum, start, row) => sum + (ends[row] ?? 0) - start, 0) / rows;
  // A random edge leads across a third of the ids, give or take what chance does in a few rows.
  const short = length < (Math.max(...ends) - Math.min(...starts)) * (0.15 + 2 / rows);
  return short && 2 * overlapping.length > rows;
}

/** Points, for instance. */
function areScattered(pair: Pair, { vertices, edges, gaps }: Outline): boolean {
  return gaps && edges > 7 && vertices > 1.8 * edges && !isSteady(pair);
}
