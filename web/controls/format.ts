const whole = new Intl.NumberFormat("en");
const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export function formatCount(count: number): string {
  return whole.format(count);
}

/** Three significant digits. */
export function formatRounded(value: number): string {
  return threeDigits.format(value);
}

export function formatSeconds(seconds: number): string {
  // A browser's clock cannot tell shorter times from zero.
  if (seconds === 0) return "< 1 ms";
  return seconds < 1 ? `${formatRounded(seconds * 1000)} ms` : `${formatRounded(seconds)} s`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** "independent-set" becomes "Independent set". */
export function sentenceCase(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
}

/** A file's name without its folders. */
export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
