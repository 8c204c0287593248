import { groupBy, isProved, type Result } from "mwis-dd";
import type { JSX } from "preact";
import { formatCount, naturally } from "../controls/format.js";
import { NUMBER, Table } from "../controls/table.js";
import { Term } from "../controls/term.js";
import type { Analysis } from "./analysis.js";
import { shortPaths } from "./table.js";

const OPTIMUM = "The best total weight there is. Where no run proved it, the range that holds it.";

/** Between the best solution and the tightest bound: the two figures in the middle of them all. */
function rangeOf(runs: readonly Result[]): string {
  const figures = runs.flatMap(({ value, bound }) => [value, bound]);
  figures.sort((a, b) => Number(a) - Number(b));
  return `${figures[runs.length - 1]} to ${figures[runs.length]}`;
}

export function OptimaTable({ results, disagreements }: Analysis): JSX.Element {
  const outcomes = [...groupBy(results, (run) => run.file)].sort(([a], [b]) => naturally(a, b));
  const labels = shortPaths(outcomes.map(([file]) => file));
  const rows = outcomes.map(([file, runs]) => {
    const proofs = runs.filter(isProved);
    const row = { ...runs[0], optimum: proofs[0]?.value ?? rangeOf(runs) };
    if (disagreements.some((one) => one.file === file))
      return { ...row, optimum: "?", tone: "error", text: "Results disagree" };
    if (proofs.length === 0) return { ...row, tone: "warning", text: "Stopped by a limit" };
    return { ...row, tone: "good", text: `Proved optimal by ${proofs.length} of ${runs.length}` };
  });
  return (
    <div class="card">
      <h3>Optima</h3>
      <Table
        label="Optima"
        rows={rows}
        columns={[
          ["Graph", (_, index) => labels[index]],
          ["Vertices", (row) => formatCount(row.vertices), NUMBER],
          ["Edges", (row) => formatCount(row.edges), NUMBER],
          [<Term means={OPTIMUM}>Optimum</Term>, (row) => <strong>{row.optimum}</strong>, NUMBER],
          ["Status", (row) => <span class={row.tone}>{row.text}</span>],
        ]}
      />
    </div>
  );
}
