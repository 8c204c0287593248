import type { JSX } from "preact";
import { baseName, counted } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { withFieldNames } from "../controls/wording.js";
import { entriesIn, isLoaded, readings, selectedEntry } from "../state/graphs.js";
import { view } from "../state/view.js";
import { removeSource, select, setCompared } from "./actions.js";
import { edgeCount } from "./measures.js";
import type { Entry, Source } from "./source.js";

const MOST_LINES = 200;

function summaryOf(entries: readonly Entry[]): string {
  const graphs = entries.filter(isLoaded);
  const [only] = graphs;
  if (entries.length > 1) return counted(graphs.length, "graph");
  if (!only) return entries[0]?.table?.readings.length ? "A table, with a question" : "No graph";
  const { graph } = only;
  return `${counted(graph.vertices, "vertex", "vertices")}, ${counted(edgeCount(graph), "edge")}`;
}

/** One line however many graphs there are, grouped by their folders. */
function EntryPicker({ entries, selected }: { entries: readonly Entry[]; selected: Entry }) {
  const folders = new Map<string, JSX.Element[]>();
  for (const { id, name, graph } of entries) {
    const folder = name.slice(0, -baseName(name).length);
    if (!folders.has(folder)) folders.set(folder, []);
    folders.get(folder)?.push(
      <option key={id} value={id}>
        {baseName(name) + (graph ? "" : " (not read)")}
      </option>,
    );
  }
  return (
    <select
      aria-label="Graph"
      value={selected.id}
      onChange={(event) => select(event.currentTarget.value)}
    >
      {[...folders].map(([folder, options]) =>
        folder ? (
          <optgroup key={folder} label={folder}>
            {options}
          </optgroup>
        ) : (
          options
        ),
      )}
    </select>
  );
}

function Names({ summary, lines, open }: { summary: string; lines: string[]; open?: boolean }) {
  if (lines.length === 0) return null;
  return (
    <details open={open} class={open ? "refused" : undefined}>
      <summary>{summary}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls needs the keyboard */}
      <ul class="names scroll" tabIndex={0}>
        {lines.slice(0, MOST_LINES).map((line, index) => (
          <li key={index}>{line}</li>
        ))}
        {lines.length > MOST_LINES && <li>and {lines.length - MOST_LINES} more</li>}
      </ul>
    </details>
  );
}

export function SourceItem({ source }: { readonly source: Source }): JSX.Element {
  const reading = readings.value.get(source.id);
  const selected = selectedEntry.value;
  const comparing = view.value === "compare";
  const entries = entriesIn(source);
  const refused = entries.filter((entry) => !entry.graph);
  const warned = entries.filter(({ graph }) => graph?.source?.warnings.length);
  const current = selected?.sourceId === source.id;
  const marked = comparing ? source.compared : current;
  const choose = (): void => {
    if (comparing) setCompared(source, !marked);
    else select(source.id);
  };
  return (
    <li class={marked ? "source marked" : "source"}>
      <label>
        <input
          type={comparing ? "checkbox" : "radio"}
          name="source"
          checked={marked}
          onChange={choose}
        />
        <span>
          <span class="title">{source.title}</span>
          <span class="muted small">{reading ? summaryOf(entries) : "Reading…"}</span>
        </span>
      </label>
      <Quiet
        title="Delete"
        aria-label={`Delete ${source.title}`}
        onClick={() => removeSource(source)}
      >
        ×
      </Quiet>
      {current && !comparing && entries.length > 1 && (
        <EntryPicker entries={entries} selected={selected} />
      )}
      {marked && (comparing || entries.length > 1) && (
        <>
          <Names
            open
            summary={`${counted(refused.length, "file")} not read`}
            lines={refused.map(({ name, refusal }) => `${name}: ${refusal}`)}
          />
          <Names
            summary={`${counted(warned.length, "graph")} with warnings`}
            lines={warned.map(
              ({ name, graph }) =>
                `${baseName(name)}: ${withFieldNames(graph?.source?.warnings.join("; ") ?? "")}`,
            )}
          />
        </>
      )}
      {marked && reading && (
        <Names
          summary={`${counted(reading.skipped.length, "other file")} skipped`}
          lines={[...reading.skipped]}
        />
      )}
    </li>
  );
}
