// Chooses a table's layout: as the user says, or as the evidence clearly does, or else it asks.
import type { LikelyReading } from "../../types/table.js";
import { NotAGraph, unknownFormat } from "../faults.js";
import { type Finding, findEnds, usedColumns } from "./ends.js";
import { signOfSections } from "./foreign.js";
import { type Frame, find, type Wishes } from "./frame.js";
import type { Framing } from "./header.js";
import { type Ends, namesEnds, plainEndsIn } from "./headings.js";
import { findLists, type Lists } from "./lists.js";
import { areLinked, isGrouped } from "./pair.js";
import { Question } from "./question.js";
import { asEveryLine, asItems, asMatrix, asNeighbours, asPairs } from "./readings.js";
import { doubtAbout, isAdjacency, resemblesMatrix, type Square, squaresIn } from "./square.js";
import { filled, shareOf, widthOf } from "./table.js";

export type Plan =
  | { readonly layout: "pairs"; readonly ends: Ends }
  | { readonly layout: "neighbours"; readonly lists: Lists }
  | { readonly layout: "matrix"; readonly square: Square }
  | { readonly layout: "items" };

/**
 * How much a table has to show before it counts as a graph: `little` is for one that only came
 * along with others, and `none` for a text that does not even look like a table.
 */
export type Trust = "full" | "little" | "none";

export function choose({ frame, question, warning }: Framing, wishes: Wishes, trust: Trust): Plan {
  const { layout, columns } = wishes;
  if (layout === "items") return { layout };
  const square =
    layout === "matrix" || !(layout ?? columns) ? chooseSquare(frame, wishes) : undefined;
  if (square) return { layout: "matrix", square };

  const chosen = columns?.map((name) => find(frame, name));
  const [from = 0, to = 1] = chosen ?? [];
  let plan: Plan;
  if (layout === "neighbours") plan = { layout, lists: findLists(frame, chosen, true).lists };
  else if (chosen) plan = withLists(frame, [from, to], layout);
  else if (layout === "pairs") plan = { layout, ends: chooseEnds(frame) };
  else
    plan = onEvidence(
      frame,
      trust === "little" && !(frame.header ?? question ?? warning) ? "full" : trust,
    );
  if (question) throw question;
  return plan;
}

function chooseSquare(frame: Frame, { layout, header }: Wishes): Square | undefined {
  const names = frame.header?.cells ?? [];
  if (!layout && (plainEndsIn(names) || frame.table.keyed || /^from,to\b/i.test(names.join())))
    return undefined;
  const squares = squaresIn(frame, header);
  const square = squares.find(isAdjacency) ?? (layout && squares[0]);
  if (layout && !square) throw new Error("the table is not square, so it is no adjacency matrix");
  const doubt = square && !layout && doubtAbout(square, frame.rows);
  if (doubt) throw new Question(doubt, [asMatrix]);
  return square;
}

/** The second of two chosen columns may hold lists. */
function withLists(frame: Frame, ends: Ends, layout?: string): Plan {
  const { lists, verdict } = findLists(frame, ends);
  const listed = !layout && lists.separator && verdict === "clear";
  return listed ? { layout: "neighbours", lists } : { layout: "pairs", ends };
}

function chooseEnds(frame: Frame): Ends {
  const { pairs, clear } = findEnds(frame);
  if (!clear && pairs.length > 1)
    throw ask(frame, "several columns could hold the ends", { pairs, clear });
  const [from, to] = pairs[0] ?? usedColumns(frame);
  return [from?.at ?? 0, to?.at ?? 1];
}

function onEvidence(frame: Frame, trust: Trust): Plan {
  const { header, body } = frame;
  if (widthOf(frame.rows) < 2) throw new NotAGraph(unknownFormat);
  const { lists, verdict } = findLists(frame);
  const ends = findEnds(frame);
  const [pair] = ends.pairs;
  const names = header?.cells ?? [];
  const named = namesEnds(names);
  // A list in a further column, such as tags, leaves ends that are named alone.
  const aside =
    lists.separator &&
    ends.clear &&
    pair &&
    !pair.some(({ at }) => at === lists.first) &&
    (named || areLinked(pair));
  if (verdict === "clear" && !aside) return { layout: "neighbours", lists };

  const linked = named || (!!pair && areLinked(pair));
  const bits =
    !named &&
    body.length > 2 &&
    !!pair?.every(({ values }) => [...values].every((cell) => cell === "0" || cell === "1"));
  const sure =
    plainEndsIn(names) ||
    (named &&
      ends.clear &&
      pair &&
      areLinked(pair) &&
      shareOf(pair[0].cells, (cell) => /^[01]$/.test(cell)) <= 0.5);
  if (bits || (!sure && resemblesMatrix(frame))) {
    throw new Question(
      "the table looks like an adjacency matrix, but it is not square, with labels only in its first row and column",
      pair && !bits ? [asPairs(frame, pair)] : [],
    );
  }
  const ragged =
    verdict === "no" &&
    !header &&
    shareOf(body, (row) => filled(row) !== filled(body[0] ?? row)) > (trust === "none" ? 0 : 0.5);
  if (
    linked
      ? ragged && trust === "none"
      : ragged || trust === "little" || (trust === "none" && !header && verdict === "no")
  )
    throw new NotAGraph(unknownFormat);
  if (verdict === "possible" && !aside) {
    throw ask(
      frame,
      "the rows could be edges or lists of neighbours",
      ends,
      asNeighbours(frame, lists),
    );
  }
  if (!pair)
    throw ask(
      frame,
      "the table lists vertices but no edges; say which rows conflict, or give it together with its table of edges",
      ends,
    );
  if (!ends.clear || (trust === "none" && !linked))
    throw ask(frame, "it is not clear which columns hold the ends of an edge", ends);

  const numbers = frame.columns.every(({ kind }) => kind === "whole");
  const sign =
    numbers &&
    !header &&
    body.length <= 3 &&
    body.length > 1 &&
    frame.columns.length > body.length + 1
      ? "its edges seem to run down the columns; write one edge a line"
      : signOfSections(frame, pair);
  if (sign) throw new Question(sign, [asEveryLine]);
  if (isGrouped(pair)) {
    const grouped = { vertex: pair[0].at, first: pair[1].at };
    throw new Question("an empty first cell may stand for the vertex above it", [
      asNeighbours(frame, grouped),
      asEveryLine,
    ]);
  }
  return { layout: "pairs", ends: [pair[0].at, pair[1].at] };
}

function ask(frame: Frame, doubt: string, { pairs }: Finding, ...first: LikelyReading[]): Question {
  const [from, to] = usedColumns(frame);
  const items =
    first.length > 0 || pairs.some((pair) => areLinked(pair) && pair[0].kind === "text")
      ? []
      : asItems(frame);
  const fallback =
    from && to && (first.length > 0 || items.length === 0 || areLinked([from, to]))
      ? [[from, to] as const]
      : [];
  const asEdges = (pairs.length > 0 ? pairs : fallback).slice(0, 3).map((pair) => {
    const { description, options } = asPairs(frame, pair);
    return {
      description,
      options: first.length > 0 ? { layout: "pairs" as const, ...options } : options,
    };
  });
  const itemised =
    items.some(({ options }) => !/^same:[^+]*$/.test(`${options.conflict}`)) ||
    frame.columns.some(({ key, kind }) => key && kind === "text");
  const readings = itemised ? [...first, ...items, ...asEdges] : [...first, ...asEdges, ...items];
  return new Question(doubt, readings, first.length === 0 && !pairs.some(areLinked));
}
