import { type Graph, type GraphFormat, graphFormats, writeGraph } from "mwis-dd";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { download } from "../controls/download.js";
import { Facts } from "../controls/facts.js";
import { Select } from "../controls/field.js";
import { baseName, formatCount, formatRounded, stemOf } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { nameOf } from "../controls/wording.js";
import { selectedEntry, selectedSource } from "../state/graphs.js";
import { notifyError } from "../state/notices.js";
import { settings } from "../state/settings.js";
import { removeEntry } from "./actions.js";
import { exampleOf } from "./examples.js";
import { density, edgeCount } from "./measures.js";
import { ReadingReport } from "./reading-report.js";

function GraphFacts({ graph }: { readonly graph: Graph }) {
  const { weights = "file" } = settings.value;
  const own = graph.source?.weightsFrom ?? "generated";
  const ruled = nameOf(weights) + (graph.weights ? ", in place of its own" : "");
  return (
    <Facts
      inline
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

function GraphDownload({ graph, name }: { readonly graph: Graph; readonly name: string }) {
  const [chosen, choose] = useState<GraphFormat>();
  // DIMACS would lose labels that are words.
  const format = chosen ?? (Array.isArray(graph.labels) ? "graphml" : "dimacs");
  const extension = graphFormats[format].extension;
  const save = () =>
    writeGraph(graph, format, settings.value).then(
      (text) => download(`${stemOf(name)}-graph.${extension}`, text),
      notifyError,
    );
  return (
    <>
      <Quiet onClick={save}>Download graph</Quiet>
      <Select
        class="quiet"
        aria-label="Download as"
        choices={Object.entries(graphFormats).map(([value, known]) => [
          value as GraphFormat,
          `as ${known.name}`,
        ])}
        value={format}
        onChange={choose}
      />
    </>
  );
}

interface GraphCardProps {
  /** Beside the graph's name. */
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** Says what was read from the selected file, above the controls of a view. */
export function GraphCard({ actions, children }: GraphCardProps): JSX.Element {
  const source = selectedSource.value;
  const entry = selectedEntry.value;
  const example = exampleOf(source);
  const waiting = source
    ? `Reading ${source.title}…`
    : "Choose a file, an example or a random graph.";
  return (
    <section
      class={example ? "card graph-card of-example" : "card graph-card"}
      aria-label="Selected graph"
    >
      <div class="graph-heading">
        {entry ? <h2>{baseName(entry.name)}</h2> : <p class="muted">{waiting}</p>}
        {actions}
        {example && <p class="muted story">{example.models}</p>}
      </div>
      {source && entry && (
        <>
          <div class="row spread graph-facts">
            {entry.graph && <GraphFacts graph={entry.graph} />}
            <div>
              {entry.graph && <GraphDownload graph={entry.graph} name={entry.name} />}
              <Quiet onClick={() => removeEntry(source, entry)}>Delete</Quiet>
            </div>
          </div>
          <ReadingReport source={source} entry={entry} />
        </>
      )}
      {children}
    </section>
  );
}
