import { type Disagreement, groupBy, isProved, type Result } from "mwis-dd";
import type { JSX } from "preact";
import { formatCount, naturally } from "../controls/format.js";
import { Term } from "../controls/term.js";
import { LongTable } from "./long-table.js";
import { shortPaths } from "./table.js";

const HEAD = (
  <tr>
    <th>Graph</th>
    <th class="number">Vertices</th>
    <th class="number">Edges</th>
    <th class="number">
      <Term means="The best total weight there is. Where no run proved it, the range that holds it.">
        Optimum
      </Term>
    </th>
    <th>Status</th>
  </tr>
);

/** Between the best solution and the tightest bound: the two figures in the middle of them all. */
function rangeOf(runs: readonly Result[]): string {
  const figures = runs.flatMap(({ value, bound }) => [value, bound]);
  figures.sort((a, b) => Number(a) - Number(b));
  return `${figures[runs.length - 1]} to ${figures[runs.length]}`;
}

interface OptimaProps {
  readonly results: readonly Result[];
  readonly disagreements: readonly Disagreement[];
}

export function OptimaTable({ results, disagreements }: OptimaProps): JSX.Element {
  const outcomes = [...groupBy(results, (run) => run.file)].sort(([a], [b]) => naturally(a, b));
  const labels = shortPaths(outcomes.map(([file]) => file));
  const disputed = new Set(disagreements.map((disagreement) => disagreement.file));
  return (
    <div class="card optima">
      <h3>Optima</h3>
      <LongTable label="Optima" head={HEAD} rows={outcomes}>
        {([file, runs], index) => {
          const proofs = runs.filter(isProved).length;
          let [tone, status] = ["proved", `Proved optimal by ${proofs} of ${runs.length}`];
          if (proofs === 0) [tone, status] = ["stopped", "Stopped by a limit"];
          if (disputed.has(file)) [tone, status] = ["disputed", "Results disagree"];
          const optimum = runs.find(isProved)?.value ?? rangeOf(runs);
          return (
            <tr key={file}>
              <th scope="row">{labels[index]}</th>
              <td class="number">{formatCount(runs[0].vertices)}</td>
              <td class="number">{formatCount(runs[0].edges)}</td>
              <td class="number optimum">{disputed.has(file) ? "?" : optimum}</td>
              <td class={tone}>{status}</td>
            </tr>
          );
        }}
      </LongTable>
    </div>
  );
}
