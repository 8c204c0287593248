import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Facts } from "../controls/facts.js";
import { formatCount, formatSeconds } from "../controls/format.js";
import { lazy } from "../controls/lazy.js";
import { nameOf } from "../controls/wording.js";
import type { Run } from "./runs.js";

export const ConvergenceChart = lazy(() => import("../charts/convergence.js"));

/** The effort, where the time went, and how value and bound closed in. */
export function SearchDetails({ run: { result, points } }: { readonly run: Run }): JSX.Element {
  const [open, setOpen] = useState(false);
  const { subproblems, nodes, threads, techniques } = result.stats;
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>How it was found</summary>
      <div class="stack">
        <Facts
          facts={[
            ["Strategy", result.strategy],
            ["Threads used", String(threads)],
            ["Subproblems", formatCount(subproblems), "Parts of the search that got a diagram"],
            ["Nodes", formatCount(nodes), "Nodes of all the diagrams and search trees"],
            ...Object.entries(techniques).map(
              ([name, seconds]) => [nameOf(name), formatSeconds(seconds)] as const,
            ),
          ]}
        />
        {open && points.some(({ value, bound }) => value !== bound) && (
          <ConvergenceChart points={points} />
        )}
      </div>
    </details>
  );
}
