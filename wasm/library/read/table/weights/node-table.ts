// Where a node table has its header and its labels.
import { type Frame, find, frameOf } from "../frame.js";
import { longestTitle, namesAmount, namesId, namesWeight } from "../headings.js";
import { isAmount } from "../numbers.js";
import type { Sample } from "../sample.js";
import { filled, type Row, widthOf } from "../table.js";

const isData = ({ cells }: Row): boolean => cells.slice(cells.length > 1 ? 1 : 0).some(isAmount);

/** `has` says whether a label is a vertex of the graph. */
export function nodeFrame(sample: Sample, has: (label: string) => boolean, wanted = ""): Frame {
  const { rows, table, caption } = sample;
  const naming = isAmount(wanted)
    ? -1
    : rows
        .slice(0, longestTitle)
        .findIndex((row) => wanted && filled(row) > 1 && row.cells.includes(wanted));
  const at =
    naming >= 0
      ? naming
      : table.header === undefined
        ? headerPosition(rows, has)
        : Number(table.header) - 1;
  // A number alone above the pairs counts them.
  const [first, ...below] = rows;
  const counted = first && filled(first) === 1 && first.cells[0] === String(below.length);
  if (at < 0 && counted && widthOf(below) > 1) return frameOf(sample, 1);
  const named = at < 0 && widthOf(rows) > 2 && caption?.cells.some(namesAmount);
  return frameOf(sample, at + 1, named ? caption : rows[at]);
}

/** -1 if no row is the header. */
function headerPosition(rows: readonly Row[], has: (label: string) => boolean): number {
  const top = rows.slice(0, longestTitle);
  const [first, second] = top;
  // pandas writes ",0" above a series that has no name.
  if (
    first?.cells[0] === "" &&
    second?.cells[0] &&
    isData(second) &&
    filled(first) === widthOf([second]) - 1
  )
    return 0;
  const firstData = top.findIndex(isData);
  const above = firstData < 0 ? top : top.slice(0, firstData);
  const width = widthOf(top.slice(Math.max(firstData, 0)));

  const isNamed = (row?: Row): boolean =>
    row !== undefined &&
    filled(row) >= Math.min(width, 2) &&
    (isData(row)
      ? above.length === 0 &&
        row === first &&
        namesId(row.cells[0] ?? "") &&
        !has(row.cells[0] ?? "")
      : row.cells.some(namesWeight) || (above.includes(row) && row.cells.some(namesId)));
  // A title such as "Node weights" has the same words as the header below it.
  const named = top.findIndex((row, at) => isNamed(row) && !isNamed(top[at + 1]));
  if (named >= 0) return named;
  const heads = above.filter((row) => !row.cells.some(has));
  const wide = heads.findIndex((row) => row.cells.length === width && filled(row) > 1);
  return wide >= 0 ? wide : heads.length - 1;
}

/** Edge tables refer to a node's id in some data sets, and to its name in others. */
export function labelColumn(
  frame: Frame,
  has: (label: string) => boolean,
  wanted: { label?: string; weight?: string },
): number {
  if (wanted.label) return find(frame, wanted.label);
  const { header, columns } = frame;
  if (!header) {
    // Row numbers may stand before the labels and their weights.
    const [first, second] = columns.map(({ key, cells }) => key && cells.every(has));
    if (columns.length < 3 || !second) return 0;
    if (!first) return 1;
    if (wanted.weight) return 0;
    throw new Error(
      "its first two columns both have the graph's labels; --label-column can name one",
    );
  }
  const all = columns.filter(
    ({ at, heading, key }) =>
      !namesAmount(heading) &&
      heading !== wanted.weight &&
      (at === 0 || key || namesId(heading) || columns.length > 2),
  );
  const matches = ({ values }: { values: ReadonlySet<string> }): number =>
    [...values].filter(has).length;
  const ids = all.filter(({ heading }) => namesId(heading));
  // Of two columns, the second holds the weights, whatever numbers they share with the ids.
  const others = columns.length === 2 && columns[1]?.kind !== "text" ? all.slice(0, 1) : all;
  const rivals = ids.some((column) => matches(column) > 0) ? ids : [...ids, ...others];
  const scores = rivals.map(matches);
  return rivals[scores.indexOf(Math.max(...scores))]?.at ?? 0;
}
