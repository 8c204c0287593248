import { ratioText } from "../charts/scales.js";
import { PAPER_FAMILIES } from "./paper.js";
import { columnLabel, hasCell, type Table, type TableCell } from "./table.js";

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
  return [...(table.asInPaper ? [line(["", ...families])] : []), line([table.heading, ...labels])];
}

function meanText({ mean, stopped, best }: TableCell, scale: number): string {
  const mark = stopped > 0 ? `$^{\\dagger ${stopped}}$` : "";
  if (mean === undefined) return `--${mark}`;
  const scaled = mean * scale;
  const digits = scaled === 0 || scaled >= 100 ? scaled.toFixed(0) : scaled.toPrecision(3);
  return (best ? `\\textbf{${digits}}` : digits) + mark;
}

function ratiosText({ ratio, paperRatio }: TableCell): string {
  const ours = ratio === undefined ? "--" : ratioText(ratio);
  return paperRatio === undefined ? ours : `${ours} (${ratioText(paperRatio)})`;
}

/** A table that needs no package: the means, and below them the ratios to the baseline. */
export function toLatex(table: Table): string {
  const { measure, columns, baseline, rows } = table;
  const milliseconds = measure === "time" && hasCell(table, ({ mean = 1 }) => mean < 0.1);
  const quantity = measure === "time" ? `solve time (${milliseconds ? "ms" : "s"})` : measure;
  const block = (title: string, text: (cell: TableCell) => string): string[] => [
    "\\hline",
    line([across(columns.length + 1, `\\emph{${title}}`, "l")]),
    ...rows.map(({ label, cells }) => line([escapeLatex(label), ...cells.map(text)])),
  ];
  const paper = hasCell(table, (cell) => cell.paperRatio);
  const caption = [
    `Mean ${quantity} by ${table.heading.toLowerCase()}; the least in each row is bold.`,
    paper && 'In brackets: the ratios in Table~1 of Nafar, R\\"omer and Xie (arXiv 2512.15198).',
    hasCell(table, (cell) => cell.stopped) &&
      "$^{\\dagger n}$:~$n$ runs were stopped by a limit and are left out of the mean.",
  ];
  return [
    "\\begin{table}",
    "\\centering\\footnotesize\\setlength{\\tabcolsep}{2.5pt}\\renewcommand{\\arraystretch}{1.15}",
    `\\caption{${caption.filter(Boolean).join(" ")}}`,
    "\\medskip",
    `\\begin{tabular}{l${"r".repeat(columns.length)}}`,
    "\\hline",
    ...headerOf(table),
    ...block(`Mean ${quantity}`, (cell) => meanText(cell, milliseconds ? 1000 : 1)),
    ...(hasCell(table, (cell) => cell.ratio)
      ? block(`Ratio to ${escapeLatex(baseline?.name ?? "")}`, ratiosText)
      : []),
    "\\hline",
    "\\end{tabular}",
    "\\end{table}",
    "",
  ].join("\n");
}
