import { excerpt } from "../faults.js";

const months = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const weekdays = "mon tue wed thu fri sat sun".split(" ");
const weekday = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const clock =
  /(?:^|T|,?\s+)(\d{1,2})(?:[:h](\d\d)(?::(\d\d)([.,]\d+)?)?|(?=\s*[ap]))\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const yearFirst = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/;
const yearLast = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)$/;
const monthNamed =
  /^(?:(\d{1,2})\.?[ -]([a-z]{3})[a-z]*\.?|([a-z]{3})[a-z]*\.? (\d{1,2})),?[ -](\d{4}|\d\d)$/i;

/** The text of a cell's date, which may be empty. */
const dateIn = (cell: string): string => cell.replace(weekday, "").replace(clock, "");

export function isTime(cell: string): boolean {
  const date = dateIn(cell);
  return date === ""
    ? cell !== ""
    : [yearFirst, yearLast, monthNamed].some((form) => form.test(date));
}

/** Learns from some columns how they write dates, and returns what gives a cell's seconds. */
export function timeReader(cells: readonly string[]): (cell: string) => string {
  const dayFirst = isDayFirst(cells);
  const days = new Map<string, number>();
  let firstKind: number | undefined;
  function secondsOf(cell: string): string {
    const day = cell.charCodeAt(0) > 57 ? weekday.exec(cell) : null;
    const rest = day ? cell.slice(day[0].length) : cell;
    const time = clock.exec(rest);
    const date = time ? rest.slice(0, time.index) : rest;
    const {
      1: hour = "0",
      2: minute = "0",
      3: second = "0",
      4: fraction = "",
      5: half,
      6: zone,
    }: Partial<string[]> = time ?? [];
    if (!days.has(date)) days.set(date, date ? daysOf(date, dayFirst) : 0);
    const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
    const whole =
      date || !day ? (days.get(date) ?? 0) : weekdays.indexOf(day[1]?.toLowerCase() ?? "");
    if (Number.isNaN(whole) || Number(minute) > 59 || Number(second) > 60 || (date && hours > 24)) {
      throw new Error(`${excerpt(cell)} is not a number, a time or a date`);
    }
    const kind = (date ? 1 : day ? 2 : 0) + (zone ? 4 : 0);
    firstKind ??= kind;
    if (kind !== firstKind) {
      throw new Error(`${excerpt(cell)} differs from the times above in having a date or a zone`);
    }
    const minutes = (whole * 24 + hours) * 60 + Number(minute) - (zone ? minutesAhead(zone) : 0);
    return `${minutes * 60 + Number(second)}${fraction.replace(",", ".")}`;
  }
  const known = new Map<string, string>();
  return (cell) => known.get(cell) ?? (known.set(cell, secondsOf(cell)).get(cell) as string);
}

function minutesAhead(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** 3/4/2026 is in March or in April, unless another cell tells or it makes no difference. */
function isDayFirst(cells: readonly string[]): boolean {
  const dates = [...new Set(cells.filter((cell) => !/^\d{4}/.test(cell)).map(dateIn))]
    .map((date) => yearLast.exec(date))
    .filter((date) => !!date);
  if (dates.some(([, first, mark]) => Number(first) > 12 || mark === ".")) return true;
  if (dates.some(([, , , second]) => Number(second) > 12)) return false;
  // Only their order matters, and that is the same either way if one part never changes.
  if ([1, 3].some((part) => new Set(dates.map((date) => Number(date[part]))).size <= 1))
    return false;
  throw new Error(
    `the date ${excerpt(dates[0]?.[0] ?? "")} could have its day or its month first; write dates as 2026-03-09`,
  );
}

/** Counted from the year 0, so that none is negative. NaN for a day that the calendar lacks. */
function daysOf(date: string, dayFirst: boolean): number {
  let parts: (string | number | undefined)[] = yearFirst.exec(date)?.slice(1) ?? [];
  const [, first, , second, lastYear] = yearLast.exec(date) ?? [];
  if (lastYear) parts = dayFirst ? [lastYear, second, first] : [lastYear, first, second];
  const [, before, name, leading, after, namedYear] = monthNamed.exec(date) ?? [];
  if (namedYear) {
    parts = [namedYear, months.indexOf((name ?? leading ?? "").toLowerCase()) + 1, before ?? after];
  }
  const [year = Number.NaN, month = 0, day = 0] = parts.map(Number);
  const moment = new Date(Date.UTC(year < 69 ? year + 2000 : year, month - 1, day));
  return moment.getUTCMonth() === month - 1 ? moment.getTime() / 86_400_000 + 719_528 : Number.NaN;
}
