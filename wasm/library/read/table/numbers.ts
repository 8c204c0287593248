import { excerpt } from "../faults.js";

const groupedForPoint = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const groupedForComma = /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/;
/** 1,234 or 1.234: a decimal in one country, and a thousand times that in another. */
const ambiguous = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Without the spaces and apostrophes that group digits, and with a plain minus sign. */
function plain(cell: string): string {
  return cell.replace("\u2212", "-").replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, "");
}

/** In any country's spelling. NaN and infinity count, so that they are refused as weights. */
export function isNumber(cell: string): boolean {
  return /^[+-]?([.,]?\d[\d.,]*(e[+-]?\d+)?|nan|inf(inity)?)$/i.test(plain(cell));
}

export function isZero(cell: string): boolean {
  return /^[+-]?0*([.,]0*)?(e[+-]?\d+)?$/i.test(cell);
}

/** The decimal mark that a cell proves, if it does. */
function markOf(cell: string): string | undefined {
  if (ambiguous.test(cell) || !isNumber(cell)) return undefined;
  if (groupedForPoint.test(cell)) return ".";
  return groupedForComma.test(cell) || cell.includes(",") ? "," : /\./.exec(cell)?.[0];
}

/** Learns from a whole column how it spells numbers, and returns what rewrites one plainly. */
export function numberReader(
  column: readonly string[],
  delimiter: string,
  warn: (text: string) => void,
): (cell: string) => string {
  const cells = column.map(plain);
  const marks = new Set(cells.map(markOf).filter(Boolean));
  let mark = marks.size === 1 ? [...marks][0] : undefined;
  const doubtful = cells.find((cell) => ambiguous.test(cell));
  // Spreadsheets write semicolons where the comma is the decimal mark.
  if (marks.size === 0 && doubtful && delimiter === ";") {
    mark = doubtful.includes(",") ? "," : ".";
    warn(`${excerpt(doubtful)} was read as a decimal, not as thousands`);
  }

  return (cell) => {
    const text = plain(cell);
    if (ambiguous.test(text) && text.includes(",") && !mark) {
      throw new Error(
        `the weight ${excerpt(cell)} could be a decimal or thousands; write it with a decimal point and no separator`,
      );
    }
    if (!isNumber(text)) return cell;
    const comma = (markOf(text) ?? mark) === ",";
    if (comma)
      return (groupedForComma.test(text) ? text.replaceAll(".", "") : text).replace(",", ".");
    return groupedForPoint.test(text) ? text.replaceAll(",", "") : text;
  };
}
