import { configurationOf, type Disagreement, type Result } from "mwis-dd";
import type { JSX } from "preact";
import { isProved } from "../charts/series.js";
import { formatCount, formatSeconds } from "../controls/format.js";
import { Term } from "../controls/term.js";
import { outcomesOf } from "./analysis.js";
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
    <th>Fastest proof</th>
    <th class="number">Time</th>
  </tr>
);

function rangeOf({ problem, value, bound }: Result): string {
  return problem === "vertex-cover" ? `${bound} to ${value}` : `${value} to ${bound}`;
}

interface OptimaProps {
  readonly results: readonly Result[];
  readonly disagreements: readonly Disagreement[];
}

export function OptimaTable({ results, disagreements }: OptimaProps): JSX.Element {
  const outcomes = outcomesOf(results);
  const labels = shortPaths(outcomes.map((outcome) => outcome.file));
  const disputed = new Set(disagreements.map((disagreement) => disagreement.file));
  return (
    <div class="card optima">
      <h3>Optima</h3>
      <LongTable label="Optima" head={HEAD} rows={outcomes}>
        {({ file, runs, best }, index) => {
          const proofs = runs.filter(isProved).length;
          let [tone, status] = ["proved", `Proved optimal by ${proofs} of ${runs.length}`];
          if (proofs === 0) [tone, status] = ["stopped", "Stopped by a limit"];
          if (disputed.has(file)) [tone, status] = ["disputed", "Results disagree"];
          const optimum = proofs > 0 ? best.value : rangeOf(best);
          return (
            <tr key={file}>
              <th scope="row">{labels[index]}</th>
              <td class="number">{formatCount(best.vertices)}</td>
              <td class="number">{formatCount(best.edges)}</td>
              <td class="number optimum">{disputed.has(file) ? "?" : optimum}</td>
              <td class={tone}>{status}</td>
              <td>{proofs > 0 ? configurationOf(best) : "–"}</td>
              <td class="number">{proofs > 0 ? formatSeconds(best.seconds) : "–"}</td>
            </tr>
          );
        }}
      </LongTable>
    </div>
  );
}
