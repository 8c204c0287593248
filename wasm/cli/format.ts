import { mostSolutions } from "../library/options/table.js";
import { formats } from "../library/read/formats.js";
import type { Graph } from "../library/types/graph.js";
import type { Problem, Result } from "../library/types/solve.js";
import { counted } from "../library/words.js";
import { printable } from "./terminal.js";

const mostLabels = 100;
const mostListed = 100;
const mostChanges = 20;

const titles: Record<Problem, string> = {
  "independent-set": "Independent set",
  clique: "Clique",
  "vertex-cover": "Vertex cover",
};

const causes: Record<NonNullable<Result["stoppedBy"]>, string> = {
  "time-limit": "the time limit",
  "memory-limit": "the memory limit",
  abort: "Ctrl-C",
  "lost-worker": "a crash",
  gap: "--gap",
  target: "--target",
};

export function formatSeconds(seconds: number): string {
  if (seconds < 0.9995) return `${(1000 * seconds).toPrecision(3)} ms`;
  return `${seconds < 100 ? seconds.toPrecision(3) : Math.round(seconds)} s`;
}

function verdictOf({ status, stoppedBy = "abort", problem, value, bound }: Result): string {
  if (status === "optimal") return "proved optimal";
  if (value === bound) return `proved optimal; the list was stopped by ${causes[stoppedBy]}`;
  const side = problem === "vertex-cover" ? "least" : "most";
  return `stopped by ${causes[stoppedBy]}; the optimum is at ${side} ${bound}`;
}

function effortOf({ strategy, seconds, stats }: Result): string {
  const parts = [
    `${formatSeconds(seconds)} with ${strategy}`,
    stats.threads > 1 && `${stats.threads} threads`,
    stats.subproblems > 0 && counted(stats.subproblems, "subproblem"),
    stats.nodes > 0 && counted(stats.nodes, "node"),
  ];
  return parts.filter(Boolean).join(", ");
}

function spaced(labels: readonly string[], most: number, cut = "…"): string {
  const shown = labels
    .slice(0, most)
    .map((label) => (/[\s"]|^$/.test(label) ? JSON.stringify(label) : label));
  return [...shown, ...(labels.length > most ? [cut] : [])].join(" ");
}

function labelsOf({ solution }: Result): string {
  const shown = spaced(solution, mostLabels, "… (--output writes them all)");
  return counted(solution.length, "vertex", "vertices") + (shown && `: ${shown}`);
}

/** A row for each further solution, with how it differs from the best. */
function listOf({ solutions, solution: best, status, settings }: Result): string[][] {
  if (!solutions) return [];
  const inBest = new Set(best);
  const rows = solutions.slice(1, mostListed).map(({ value, solution }, index) => {
    const inThis = new Set(solution);
    const added = solution.filter((label) => !inBest.has(label));
    const dropped = best.filter((label) => !inThis.has(label));
    const changes = `with ${spaced(added, mostChanges)}, without ${spaced(dropped, mostChanges)}`;
    return [`Solution ${index + 2}`, `weight ${value}, ${changes}`];
  });
  const all = solutions.length < (settings.solutions ?? mostSolutions);
  const range = settings.within === undefined ? "" : ` within ${settings.within} of the optimum`;
  const proof = all ? `and there are no more${range}` : "and none left out is better";
  const rest = solutions.length > mostListed ? " (--json shows them all)" : "";
  const verdict = status === "optimal" ? proof : "the best found so far";
  return [...rows, ["Listed", `${counted(solutions.length, "solution")}, ${verdict}${rest}`]];
}

export function describeResult(result: Result, { source }: Graph): string {
  const size = `${counted(result.vertices, "vertex", "vertices")}, ${counted(result.edges, "edge")}`;
  const techniques = Object.entries(result.stats.techniques)
    .map(([name, seconds]) => `${name} ${formatSeconds(seconds)}`)
    .join(", ");
  const rows = [
    ["Graph", source ? `${size}, read as ${formats[source.format]}` : size],
    ["Weights", source?.weightsFrom],
    [titles[result.problem], `weight ${result.value}, ${verdictOf(result)}`],
    ["Solution", labelsOf(result)],
    ...listOf(result),
    ["Time", effortOf(result)],
    ["Techniques", techniques],
  ];
  const lines = rows
    .filter(([, text]) => text)
    .map(([title, text]) => `  ${title?.padEnd(17)}${text}\n`);
  return printable(`${result.file}\n${lines.join("")}`);
}

/** The first `textColumns` are set to the left, and the rest, being numbers, to the right. */
export function formatTable(rows: readonly (readonly string[])[], textColumns: number): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  );
  const pad = (cell: string, column: number) =>
    column < textColumns ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0);
  return printable(rows.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join(""));
}
