import type { ComponentChildren, JSX } from "preact";
import { counted } from "../controls/format.js";
import { type LoadedGraph, sources } from "../state/graphs.js";
import { changeSettings, settings } from "../state/settings.js";
import { reread } from "./actions.js";

interface OfferProps {
  readonly action: string;
  readonly onClick: () => void;
  readonly children: ComponentChildren;
}

function Offer({ action, onClick, children }: OfferProps): JSX.Element {
  return (
    <div class="callout row offer">
      <p>{children}</p>
      <button type="button" onClick={onClick}>
        {action}
      </button>
    </div>
  );
}

function fillGaps(graphs: readonly LoadedGraph[]): void {
  for (const source of sources.value) {
    const own = graphs.filter(({ sourceId }) => sourceId === source.id);
    if (own.length > 0)
      reread(source, own, ({ graph }) => ({ vertices: graph?.source?.fullRange }));
  }
}

/** What the files of some graphs leave open, each settled for them all in one click. */
export function Suggestions({ graphs }: { readonly graphs: readonly LoadedGraph[] }): JSX.Element {
  const { weights = "file" } = settings.value;
  const uploads = sources.value.filter(({ origin }) => "files" in origin);
  const unweighted = graphs.filter(
    ({ graph, sourceId }) => !graph.weights && uploads.some(({ id }) => id === sourceId),
  );
  const gapped = graphs.filter(({ graph }) => (graph.source?.fullRange ?? 0) > graph.vertices);
  const subject =
    graphs.length === 1 ? "This graph has" : counted(gapped.length, "graph has", "graphs have");
  return (
    <>
      {weights === "file" && unweighted.length > 1 && unweighted.length === graphs.length && (
        <Offer
          action="Use the paper's weights"
          onClick={() => changeSettings({ weights: "mod100" })}
        >
          These graphs have no weights, so every vertex counts 1. The paper gives vertex i the
          weight (i mod 100) + 1.
        </Offer>
      )}
      {gapped.length > 0 && (
        <Offer action="Add the missing vertices" onClick={() => fillGaps(gapped)}>
          {subject} gaps in the vertex ids. An edge list cannot show a vertex that has no edges.
        </Offer>
      )}
    </>
  );
}
