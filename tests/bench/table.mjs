/**
 * Prints one section of the report as Markdown.
 * @param {string} title
 * @param {string} method What was measured, and how.
 * @param {readonly string[]} header
 * @param {readonly (readonly (string | number)[])[]} rows
 */
export function printTable(title, method, header, rows) {
  const rule = header.map((_, column) => (column === 0 ? "---" : "--:"));
  const lines = [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n\n${method}\n\n${lines.join("\n")}`);
}

/** @param {number} number Shown to three significant digits. */
export const figure = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });

/** @param {number} number */
export const whole = (number) => Math.round(number).toLocaleString("en");

/** @typedef {{ proved: boolean, seconds: number }} Timing */

/** @param {Timing} timing One that met its limit is marked, since it is only a lower bound. */
export function milliseconds({ proved, seconds }) {
  return `${proved ? "" : "> "}${figure(seconds * 1000)}`;
}

/**
 * @param {Timing} timing
 * @param {Timing} baseline
 * @param {string} [field] Another figure to compare than the time.
 */
export function ratio(timing, baseline, field = "seconds") {
  if (!(timing.proved || baseline.proved) || baseline[field] === 0) return "–";
  const mark = timing.proved === baseline.proved ? "" : timing.proved ? "< " : "> ";
  return mark + times(timing[field] / baseline[field]);
}

/** @param {number} factor */
export function times(factor) {
  if (factor >= 10) return figure(factor);
  return factor >= 0.1 ? factor.toFixed(2) : factor.toPrecision(2);
}
