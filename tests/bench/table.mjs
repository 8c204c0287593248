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
