const whole = new Intl.NumberFormat("en");
const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export function formatCount(count: number): string {
  return whole.format(count);
}

/** Three significant digits. */
export function formatRounded(value: number): string {
  return threeDigits.format(value);
}

export function formatShare(share: number): string {
  return `${formatRounded(100 * share)}%`;
}

export function formatSeconds(seconds: number): string {
  // A browser's clock cannot tell shorter times from zero.
  if (seconds === 0) return "< 1 ms";
  return seconds < 1 ? `${formatRounded(seconds * 1000)} ms` : `${formatRounded(seconds)} s`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** The exact `a - b` of two decimals. */
export function difference(a: string, b: string): string {
  const places = Math.max(...[a, b].map((text) => text.split(".")[1]?.length ?? 0));
  const scaled = (text: string): bigint => {
    const [units, decimals = ""] = text.split(".");
    return BigInt(units + decimals.padEnd(places, "0"));
  };
  const units = scaled(a) - scaled(b);
  const digits = String(units < 0 ? -units : units).padStart(places + 1, "0");
  const point = digits.length - places;
  const text = `${digits.slice(0, point)}.${digits.slice(point)}`.replace(/\.?0*$/, "");
  return units < 0 ? `-${text}` : text;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Orders "item 2" before "item 10". */
export const naturally = new Intl.Collator("en", { numeric: true }).compare;

/** A file's name without its folders. */
export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** And without its extension. */
export function stemOf(path: string): string {
  return baseName(path).replace(/\.[a-z]+$/i, "");
}
