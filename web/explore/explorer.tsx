import { batch, useSignal } from "@preact/signals";
import type { Graph } from "mwis-dd";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useAwaited } from "../controls/hooks.js";
import { settings } from "../state/settings.js";
import { ClusterChart, WidthChart } from "./charts.js";
import { choices } from "./choices.js";
import { compileSide, traceSearches } from "./compile.js";
import { MEANINGS, OrderingControls, Toolbar } from "./controls.js";
import { SearchPanel, SubproblemNote } from "./search.js";
import { DiagramPanel } from "./side.js";

interface ExplorerProps {
  readonly graph: Graph;
  /** The heading. */
  readonly children: ComponentChildren;
}

/** Two orderings side by side: their searches, and below each the diagram of one subproblem. */
export function Explorer({ graph, children }: ExplorerProps): JSX.Element {
  const { kind, width, orderings } = choices.value;
  const traced = useAwaited(
    () => traceSearches(graph, settings.value, choices.value),
    [graph, JSON.stringify([settings.value, width, orderings])],
  );
  // The last searches stay until the next are ready, unless they are of another graph.
  const searches = useMemo(
    () => traced.value?.filter((search) => search.graph === graph) ?? [],
    [traced, graph],
  );
  const { value: sides = [], error = traced.error } = useAwaited(
    () => Promise.all(searches.map((search) => compileSide(search, kind))),
    [searches, kind, searches.map(({ selected }) => selected.value).join()],
  );

  // New searches are shown whole.
  const stepped = useSignal({ searches, step: 0 });
  const steps = Math.max(0, ...searches.map(({ trace }) => trace.steps.length));
  const step = stepped.value.searches === searches ? stepped.value.step : steps;
  const onStep = (to: number): void =>
    batch(() => {
      stepped.value = { searches, step: to };
      for (const { trace, selected } of searches) {
        selected.value = trace.steps[Math.min(to, trace.steps.length) - 1]?.subproblem ?? 0;
      }
    });

  const wantedLayer = useSignal(0);
  const layers = Math.max(0, ...sides.map(({ diagram }) => diagram.layers.length - 1));
  const layer = Math.min(wantedLayer.value, layers);
  const onLayer = (to: number): void => {
    wantedLayer.value = to;
  };

  return (
    <>
      <section class="card tight" aria-label="Branch and bound">
        {children}
        <Toolbar
          step={{ max: steps, value: step, onChange: onStep }}
          layer={{ max: layers, value: layer, onChange: onLayer }}
        />
        {error && (
          <p class="callout error" role="alert">
            {error}
          </p>
        )}
        <div class="columns sides">
          {orderings.map((ordering, position) => {
            const [search, side] = [searches[position], sides[position]];
            return (
              <article key={position} aria-label={search?.name}>
                <OrderingControls side={position} ordering={ordering} />
                {!search && !error && <p class="placeholder">Searching…</p>}
                {search && <SearchPanel search={search} step={step} />}
                {search && <SubproblemNote search={search} step={step} />}
                {side && <DiagramPanel side={side} layer={layer} onLayer={onLayer} />}
              </article>
            );
          })}
        </div>
        <p class="muted small">
          A decision diagram decides one vertex in each layer, and each path from top to bottom is a
          set of vertices. {MEANINGS[kind]}
        </p>
      </section>
      {sides.length > 0 && (
        <section class="card" aria-label="Widths and clusters">
          <div class="columns">
            <WidthChart sides={sides} />
            {sides.map(
              (side, position) =>
                side.diagram.clusters.length > 0 && <ClusterChart key={position} side={side} />,
            )}
          </div>
        </section>
      )}
    </>
  );
}
