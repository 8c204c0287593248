import type { JSX } from "preact";
import { counted, formatCount } from "../controls/format.js";
import { runsPlanned } from "./comparison.js";
import { comparisons, openComparison, openId } from "./saved.js";

const dates = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

export function History(): JSX.Element {
  const open = openComparison.value;
  return (
    <section class="card">
      <h2>Saved comparisons</h2>
      <ul class="saved-comparisons" aria-label="Saved comparisons">
        {comparisons.value.toReversed().map((comparison) => {
          const { id, title, started, results } = comparison;
          const label = `comparison-${id}`;
          return (
            <li key={id} aria-current={id === open?.id}>
              <div>
                <p id={label} class="clipped">
                  {title}
                </p>
                <p class="muted small">
                  {dates.format(started)} · {formatCount(results.length)} of{" "}
                  {counted(runsPlanned(comparison), "run")}
                </p>
              </div>
              {id !== open?.id && (
                <button
                  type="button"
                  class="quiet"
                  aria-describedby={label}
                  onClick={() => openId.set(id)}
                >
                  Open
                </button>
              )}
              <button
                type="button"
                class="quiet"
                aria-describedby={label}
                onClick={() => comparisons.remove(id)}
              >
                Delete
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
