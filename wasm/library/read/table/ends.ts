// Which two columns hold the ends of an edge.
import { type Column, countsRows, isConstant, isNumeric, type Kind, sharing } from "./columns.js";
import type { Frame } from "./frame.js";
import {
  axesIn,
  isHeadingWord,
  namedEndsIn,
  namesAmount,
  namesId,
  namesRows,
  namesWeight,
  numberedEndsIn,
  plainEndsIn,
  spanIn,
} from "./headings.js";
import {
  areCopies,
  areDays,
  areLinked,
  echoes,
  hasLoop,
  isPath,
  isSimple,
  isTree,
  type Pair,
  rises,
} from "./pair.js";

/** `clear` where the first of the pairs wins. No pair at all means that nothing suggests edges. */
export interface Finding {
  readonly pairs: readonly Pair[];
  readonly clear: boolean;
}

const clear = (pair: Pair): Finding => ({ pairs: [pair], clear: true });
const unclear = (...pairs: Pair[]): Finding => ({ pairs, clear: false });
const holdsLabels = ({ kind }: Column): boolean => kind === "text" || kind === "whole";
/** Numbers such as Z0 and Z1 may describe a pair, so they are no rivals to names and ids. */
const describes = (pair: Pair): boolean => pair.every(isNumeric) && !/id/i.test(pair[0].heading);

/** Without empty columns and row names. */
export function usedColumns({ columns, header }: Frame): Column[] {
  const used = columns.filter(({ kind, heading }) => kind !== "empty" || heading !== "");
  const first = used.findIndex(
    ({ heading, key, kind }) =>
      !(header && key && namesRows(heading) && (kind === "whole" || heading === "")),
  );
  return used.length - first >= 2 ? used.slice(Math.max(first, 0)) : used;
}

export function findEnds(frame: Frame): Finding {
  const columns = usedColumns(frame);
  return byHeadings(frame, columns) ?? byCells(frame, columns.slice(0, 20));
}

function byHeadings(
  { header, columns: all }: Frame,
  columns: readonly Column[],
): Finding | undefined {
  const cells = header?.cells ?? [];
  const pairsAt = (ends: readonly (readonly number[])[]) =>
    ends
      .map((each) => each.flatMap((at) => all[at] ?? []))
      .filter((pair): pair is [Column, Column] => pair.length === 2);
  const [plain] = pairsAt([plainEndsIn(cells) ?? []]);
  if (plain) return clear(plain);

  const leads = (pair: Pair): boolean =>
    pair.every((column) => columns.slice(0, 2).includes(column));
  function fits(pair: Pair): boolean {
    const has = (kind: Kind): boolean => pair.some((column) => column.kind === kind);
    if (!leads(pair) || has("flag")) return pair.every(holdsLabels);
    if (/node|vertex|^(src|u)$/i.test(pair[0].heading)) return true;
    return has("time") ? areDays(pair) : areLinked(pair) || !has("number");
  }
  const [worded] = pairsAt(namedEndsIn(cells)).filter(fits);
  const numbered = pairsAt(numberedEndsIn(cells)).filter(fits);
  const varied = numbered.filter((pair) => !pair.every(isConstant));
  const found = worded ? clear(worded) : finest(varied.length > 0 ? varied : numbered, leads);
  const [pair] = found.pairs;
  if (!pair) return spanIn(cells) && namedEndsIn(cells).length > 0 ? unclear() : undefined;
  if (!pair.every(isNumeric)) return found;

  // Numbers that pair up may be facts about a row's item, such as when a job starts and ends.
  const [from, to] = pair;
  const before = columns.filter(
    ({ at, key, heading }) => at < from.at && key && !/edge|link|arc|pair/i.test(heading),
  );
  const itemised = before.some(({ kind }) => kind === "text");
  const scattered = from.cells.length > 2 && sharing(from, to) < 0.5;
  if (itemised && spanIn([from.heading, to.heading]) && rises(pair)) return unclear(pair);
  if (worded || leads(pair) || !describes(pair)) return found;
  const rival = byCells(
    { header },
    columns.filter((column) => !pair.includes(column)),
  );
  if (rival.clear && rival.pairs.every((other) => other[0].kind === "text" && areLinked(other)))
    return rival;
  return itemised || (scattered && before.length > 0) ? unclear(pair) : found;
}

/** Of several pairs, the one whose labels settle the others', as a person does their family. */
function finest(pairs: readonly Pair[], leads: (pair: Pair) => boolean): Finding {
  const labels = ([from, to]: Pair): string[] => [...from.cells, ...to.cells];
  const settles = (pair: Pair, other: Pair): boolean => {
    const theirs = labels(other);
    const both = labels(pair).map((label, at) => `${label}\n${theirs[at]}`);
    return new Set(both).size === new Set(labels(pair)).size;
  };

  const named = pairs.some((pair) => !describes(pair) && areLinked(pair));
  const rivals = pairs.filter(
    (pair) => !describes(pair) || leads(pair) || (!named && areLinked(pair)),
  );
  const field = rivals.length > 0 ? rivals : pairs;
  const winners = field.filter((pair) => field.every((other) => settles(pair, other)));
  const [first] = winners;
  const alike = winners.every((pair) => `${labels(pair)}` === `${labels(first ?? pair)}`);
  if (first && (alike || leads(first))) return clear(first);
  const [leader, ...others] = field;
  if (leader && leads(leader) && areLinked(leader) && others.every(describes)) return clear(leader);
  return unclear(...winners, ...field.filter((pair) => !winners.includes(pair)));
}

function byCells({ header }: Pick<Frame, "header">, columns: readonly Column[]): Finding {
  const [first, second, third] = columns;
  if (!first || !second) return unclear();
  const lead: Pair = [first, second];
  const candidates = columns.filter(
    (column) => holdsLabels(column) && !namesWeight(column.heading),
  );
  const linked = candidates
    .flatMap((one, at) => candidates.slice(at + 1).map((other): Pair => [one, other]))
    .filter((pair) => areLinked(pair) && !areCopies(pair));
  const leads = (pair: Pair): boolean => pair[0] === first && pair[1] === second;
  // Small numbers meet by chance, so only names count outside the first columns.
  const named = linked.filter(
    (pair) => !pair.some(isNumeric) && !pair.some((column) => echoes(column, lead)),
  );
  const weighs = namesWeight(second.heading) || (namesAmount(second.heading) && isNumeric(second));
  const listsItems =
    first.key && (namesId(first.heading) || weighs) && (isNumeric(second) || !areLinked(lead));

  if (named.length > 0) {
    const numbers = areLinked(lead) && !named.some(leads) && !countsRows(first) && !listsItems;
    const strongest = Math.max(...named.map((pair) => sharing(...pair)));
    const strong = named.filter((pair) => leads(pair) || sharing(...pair) * 4 >= strongest);
    const found = finest(numbers ? [lead, ...strong] : strong, leads);
    return found.pairs.some(leads) || strongest >= 0.2 ? found : unclear(...found.pairs, lead);
  }
  const later = linked
    .filter(
      ([one, other]) => one !== first && one.kind === other.kind && sharing(one, other) >= 0.5,
    )
    .slice(0, 1);
  const [after] = later;
  const related = after?.every(({ heading }) => isHeadingWord(heading) && !namesAmount(heading));
  if (listsItems && after && related && !hasLoop(after)) return clear(after);
  if (areCopies(lead)) return unclear(...later);
  if (listsItems || weighs) return unclear(...later.filter(() => !namesAmount(second.heading)));
  if (!lead.every(holdsLabels)) {
    const spelledAsNumbers =
      lead.every(isNumeric) &&
      (first.kind === second.kind ? areLinked(lead) : sharing(first, second) >= 0.5 && !first.key);
    return spelledAsNumbers || (areDays(lead) && areLinked(lead)) ? clear(lead) : unclear(...later);
  }

  const shifted = later.filter(([one, other]) => one === second && other === third);
  // A constant is no end, unless it is the centre of a star.
  if (isConstant(first) && third && !isSimple(lead) && shifted.length > 0)
    return unclear(...shifted, lead);
  // Many columns of the same numbers are a list that was wrapped, or facts about each row.
  const alike = columns.every((column) => sharing(first, column) > 0) || first.cells.length < 2;
  if (!header && columns.length > 4 && (alike || hasLoop(lead))) return unclear(...later, lead);
  if (areLinked(lead)) {
    if (axesIn([first.heading, second.heading]) && (sharing(first, second) < 0.5 || hasLoop(lead)))
      return unclear(lead);
    const numbered =
      countsRows(first) && shifted.some((pair) => !isPath(lead) && !isTree(lead, pair));
    return numbered ? unclear(...shifted, lead) : clear(lead);
  }
  const twoSides = isNumeric(second) && (!first.key || first.cells.length < 3) && isSimple(lead);
  if (shifted.length > 0 && !isConstant(first) && !twoSides) return unclear(...shifted, lead);
  return unlinked(lead, columns.slice(2), header !== undefined);
}

/** Two columns without a common label are the sides of a bipartite graph, or no graph at all. */
function unlinked(lead: Pair, others: readonly Column[], headed: boolean): Finding {
  const [first, second] = lead;
  const [third] = others;
  if (third?.kind === first.kind && isConstant(second) && second.kind === "text") {
    return unclear([first, third], lead);
  }
  if (isConstant(first) && first.kind !== second.kind && others.length > 1) return unclear();
  const listsItems =
    first.key &&
    first.cells.length > (first.kind === second.kind ? 2 : 1) &&
    !(isConstant(second) && first.kind === second.kind);
  if (axesIn([first.heading, second.heading]) && isNumeric(first) && first.cells.length > 2)
    return unclear(lead);
  if (listsItems && first.kind !== second.kind) {
    return third?.kind === second.kind && second.kind === "text"
      ? unclear([second, third])
      : unclear();
  }
  if (first.kind === "text" && third && rises([second, third])) return unclear();
  if (listsItems && countsRows(first) && third && !isConstant(third) && !countsRows(second))
    return unclear(lead);
  if (listsItems && headed && (third || !second.key)) return unclear();
  const rival = others.find((column) => column.kind === "text" && !isConstant(column));
  return headed && rival && first.cells.length > 2 ? unclear(lead, [second, rival]) : clear(lead);
}
