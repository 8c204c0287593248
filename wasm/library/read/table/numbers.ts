import type { TableOptions } from "../../types/table.js";
import { excerpt } from "../faults.js";
import { Question } from "./question.js";
import { shareOf } from "./table.js";

const decimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const groupedForPoint = /^[+-]?[1-9]\d{0,2}(,\d{2,3})*(,\d{3})(\.\d*)?$/;
const groupedForComma = /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/;
/** 1,234 or 1.234: a decimal in one country, and a thousand times that in another. */
const ambiguous = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const unit =
  /[A-Z]{0,2}\p{Sc}|%|\b(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr|zł)\.?/u;

/** Without the spaces and apostrophes that group digits, and with a plain minus sign. */
function plain(cell: string): string {
  return cell.replace("\u2212", "-").replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, "");
}

/** Without its currency or per cent sign. Accountants put a loss in brackets, and a dash for 0. */
function bare(cell: string): string {
  const text = plain(
    cell
      .replace(unit, "")
      .trim()
      .replace(/^([-\u2212(])\s+/, "$1"),
  );
  return text === "-" && cell !== "-" ? "0" : text.replace(/^\(([\d.,]+)\s*\)$/, "-$1");
}

/** In any country's spelling. NaN and infinity count, so that they are refused as weights. */
export function isNumber(cell: string): boolean {
  return /^[+-]?([.,]?\d[\d.,]*(e[+-]?\d+)?|nan|inf(inity)?)$/i.test(plain(cell));
}

/** A number, or an amount such as $12,500. */
export function isAmount(cell: string): boolean {
  return isNumber(cell) || isNumber(bare(cell));
}

export function isDecimal(text: string): boolean {
  return decimal.test(text);
}

export function isZero(cell: string): boolean {
  return /^[+-]?0*([.,]0*)?(e[+-]?\d+)?$/i.test(cell);
}

/** What programs write for a value that they lack. */
export function isMissing(cell: string): boolean {
  return /^(|NA|<NA>|#?N\/A|n\/a|NaN|nan|None|none|null|NULL|-)$/.test(cell);
}

/** Beside such a code, NA is Namibia or North America. */
export const isLikeNa = (label: string): boolean => /^(?!NA)[A-Z]{2}$/.test(label);

/** "7" for "7", "7.0" and "7e+00", and nothing for what is no whole number. */
export function wholeNumber(label: string): string | undefined {
  if (/^-?\d+$/.test(label)) return label;
  const value = /^-?\d+(\.0*|(\.\d*)?[eE]\+\d+)$/.test(label) ? Number(label) : Number.NaN;
  return Number.isSafeInteger(value) ? String(value) : undefined;
}

/** The decimal mark that a cell proves, if it does. */
function markOf(cell: string): string | undefined {
  if (ambiguous.test(cell) || !isNumber(cell)) return undefined;
  if (groupedForPoint.test(cell)) return ".";
  return groupedForComma.test(cell) || cell.includes(",") ? "," : /\./.exec(cell)?.[0];
}

export interface Spelling extends Pick<TableOptions, "decimalMark"> {
  readonly delimiter?: string;
  warn(text: string): void;
}

/** Learns from a column how it spells numbers, and returns what rewrites one plainly. */
export function numberReader(
  column: readonly string[],
  spelling: Spelling,
): (cell: string) => string {
  const telling = column.filter((cell) => !/^-?\d*$/.test(cell) && isAmount(cell));
  const [currency = "", other] = new Set(telling.flatMap((cell) => unit.exec(cell)?.[0] ?? []));
  if (other) throw new Error(`a column mixes amounts in ${currency} and in ${other}`);
  const small = column.some((cell) => /^-?[1-9]\d{0,2}$/.test(cell));
  const mark = decimalMarkOf(telling.map(bare), currency, small, spelling);
  const pointed = currency === "" && (mark === "." || (!mark && telling.length === 0));

  return (cell) => {
    if (pointed && decimal.test(cell)) return cell;
    const text = bare(cell);
    if (!isNumber(text)) return cell;
    if (!mark && ambiguous.test(text)) throw askMark(cell);
    const comma = (markOf(text) ?? mark) === ",";
    if (!comma) return groupedForPoint.test(text) ? text.replaceAll(",", "") : text;
    return (groupedForComma.test(text) ? text.replaceAll(".", "") : text).replace(",", ".");
  };
}

function askMark(cell: string): Question {
  const [grouping, parting] = cell.includes(",")
    ? (["point", "comma"] as const)
    : (["comma", "point"] as const);
  return new Question(`the number ${excerpt(cell)} could be a decimal or thousands`, [
    { description: `${cell} as over a thousand`, options: { decimalMark: grouping } },
    { description: `${cell} as a decimal`, options: { decimalMark: parting } },
  ]);
}

/** Nothing where the cells leave it open. `small` says that some are whole and below 1000. */
function decimalMarkOf(
  cells: readonly string[],
  currency: string,
  small: boolean,
  spelling: Spelling,
) {
  if (spelling.decimalMark) return spelling.decimalMark === "comma" ? "," : ".";
  const marks = new Set(cells.map(markOf).filter(Boolean));
  if (marks.size > 0) return marks.size === 1 ? [...marks][0] : undefined;
  const doubtful = cells.find((cell) => ambiguous.test(cell));
  if (!doubtful) return undefined;
  const seen = doubtful.includes(",") ? "," : ".";
  if (currency === "%") return seen;
  if (currency) {
    // Sums of money have no third decimal, but a price in dollars or pounds may.
    if (seen === "," || /^(US)?[$£]$/.test(currency)) return ".";
    spelling.warn(`${excerpt(doubtful)} was read as thousands, not as a decimal`);
    return ",";
  }
  // Spreadsheets write semicolons where the comma is the decimal mark, and whoever writes 12.500 for
  // a decimal would write 900.000 too.
  const semicolons = spelling.delimiter === ";";
  const round = shareOf(cells, (cell) => cell.endsWith("0")) >= 0.5;
  const signs = [semicolons, small, round].filter(Boolean).length;
  if (seen === "," ? !semicolons : signs > 1) return undefined;
  spelling.warn(
    `${excerpt(doubtful)} was read as a decimal, not as thousands; --decimal-mark can change that`,
  );
  return seen;
}
