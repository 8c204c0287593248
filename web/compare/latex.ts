import { formatInterval, formatRatio } from "mwis-dd";
import { PAPER_FAMILIES } from "./paper.js";
import { columnLabel, hasCell, notesOn, type Table, type TableCell } from "./table.js";

const COMMANDS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': '\\texttt{"}',
  "`": "\\textasciigrave{}",
};

/** Braces keep `[` and `*` from being read as arguments of `\\`, and `--` from becoming a dash. */
export function escapeLatex(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/[\\~^<>|"`{}$&#%_]/g, (special) => COMMANDS[special] ?? `\\${special}`)
    .replace(/[[\]*]|-(?=-)/g, "{$&}");
}

const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\\\`;
const across = (span: number, text: string, align = "c"): string =>
  `\\multicolumn{${span}}{${align}}{${text}}`;

function headerOf(table: Table): string[] {
  const labels = table.columns.map((column) => escapeLatex(columnLabel(table, column)));
  const families = PAPER_FAMILIES.map(({ name, span }) => across(span, name, span > 1 ? "c" : "r"));
  return [
    ...(table.asInPaper ? [line(["", "", ...families])] : []),
    line([table.heading, "Graphs", ...labels]),
  ];
}

function meanText({ mean, stopped = 0, best }: TableCell, scale: number): string {
  const mark = stopped > 0 ? `$^{\\dagger ${stopped}}$` : "";
  if (mean === undefined) return `--${mark}`;
  const scaled = mean * scale;
  const digits = scaled === 0 || scaled >= 100 ? scaled.toFixed(0) : scaled.toPrecision(3);
  return (best ? `\\textbf{${digits}}` : digits) + mark;
}

function ratiosText({ ratio, paperRatio }: TableCell): string {
  const ours = ratio ? formatRatio(ratio.estimate) : "--";
  return paperRatio === undefined ? ours : `${ours} (${formatRatio(paperRatio)})`;
}

/** A table that needs no package: the means, and below them the ratios and their intervals. */
export function toLatex(table: Table): string {
  const { measure, columns, rows } = table;
  const milliseconds = measure === "time" && hasCell(table, ({ mean = 1 }) => mean < 0.1);
  const quantity = measure === "time" ? `solve time (${milliseconds ? "ms" : "s"})` : measure;
  const block = (title: string, text: (cell: TableCell) => string): string[] => [
    "\\hline",
    line([across(columns.length + 2, `\\emph{${title}}`, "l")]),
    ...rows.map(({ label, graphs, cells }) =>
      line([escapeLatex(label), graphs, ...cells.map(text)]),
    ),
  ];
  const interval = ({ ratio }: TableCell) => formatInterval(ratio).replace("–", "--");
  const notes = escapeLatex(notesOn(table)).replace("†", "$\\dagger$").replace("ö", '\\"o');
  return [
    "\\begin{table}",
    "\\centering\\footnotesize\\setlength{\\tabcolsep}{2.5pt}\\renewcommand{\\arraystretch}{1.15}",
    `\\caption{Mean ${quantity} by ${table.heading.toLowerCase()}. ${notes}}`,
    "\\medskip",
    `\\begin{tabular}{l${"r".repeat(columns.length + 1)}}`,
    "\\hline",
    ...headerOf(table),
    ...block(`Mean ${quantity}`, (cell) => meanText(cell, milliseconds ? 1000 : 1)),
    ...(hasCell(table, (cell) => cell.ratio)
      ? block(`Ratio to ${escapeLatex(columns[0]?.name ?? "")}`, ratiosText)
      : []),
    ...(hasCell(table, interval) ? block("95\\% interval of the ratio", interval) : []),
    "\\hline",
    "\\end{tabular}",
    "\\end{table}",
    "",
  ].join("\n");
}
