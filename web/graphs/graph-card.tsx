import { type Graph, writeGraph } from "mwis-dd";
import type { ComponentChildren, JSX } from "preact";
import { download } from "../controls/download.js";
import { Facts } from "../controls/facts.js";
import { baseName, formatCount, formatRounded } from "../controls/format.js";
import { nameOf } from "../controls/wording.js";
import { selectedEntry, selectedSource } from "../state/graphs.js";
import { notifyError } from "../state/notices.js";
import { settings } from "../state/settings.js";
import { removeEntry } from "./actions.js";
import { findExample } from "./examples.js";
import { density, edgeCount } from "./measures.js";
import { ReadingReport } from "./reading-report.js";
import type { Entry, Source } from "./source.js";

function GraphFacts({ graph }: { readonly graph: Graph }) {
  const { weights = "file" } = settings.value;
  const own = graph.source?.weightsFrom ?? "generated";
  const ruled = nameOf(weights) + (graph.weights ? ", in place of its own" : "");
  return (
    <Facts
      facts={[
        ["Vertices", formatCount(graph.vertices)],
        ["Edges", formatCount(edgeCount(graph))],
        ["Density", formatRounded(density(graph)), "The share of all vertex pairs that are joined"],
        ["Read as", graph.source && nameOf(graph.source.format)],
        ["Vertex weights", weights === "file" ? own : ruled],
      ]}
    />
  );
}

function Heading({ source, entry }: { readonly source: Source; readonly entry: Entry }) {
  const { graph, name } = entry;
  const save = async (saved: Graph) => download(`${baseName(name)}.clq`, await writeGraph(saved));
  return (
    <div>
      <div class="row spread">
        <h2 class="graph-name">{baseName(name)}</h2>
        <div>
          {graph && (
            <button type="button" class="quiet" onClick={() => save(graph).catch(notifyError)}>
              Download graph
            </button>
          )}
          <button type="button" class="quiet" onClick={() => removeEntry(source, entry)}>
            Delete
          </button>
        </div>
      </div>
      {"example" in source.origin && (
        <p class="muted">{findExample(source.origin.example)?.models}</p>
      )}
    </div>
  );
}

/** Says what was read from the selected file, above the controls of a view. */
export function GraphCard({ children }: { readonly children: ComponentChildren }): JSX.Element {
  const source = selectedSource.value;
  const entry = selectedEntry.value;
  return (
    <section class="card" aria-label="Selected graph">
      {source && entry ? (
        <div class="stack tight">
          <Heading source={source} entry={entry} />
          {entry.graph && <GraphFacts graph={entry.graph} />}
          <ReadingReport source={source} entry={entry} />
        </div>
      ) : (
        <p class="placeholder">
          {source ? `Reading ${source.title}…` : "Choose a file, an example or a random graph."}
        </p>
      )}
      {children}
    </section>
  );
}
