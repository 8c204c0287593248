import type { JSX } from "preact";
import { Warnings } from "../controls/warnings.js";
import { entriesIn, isLoaded } from "../state/graphs.js";
import { settings } from "../state/settings.js";
import { ReadingQuestion, WeightQuestion } from "../tables/questions.js";
import { TableChoices } from "../tables/table-choices.js";
import { choicesFor, reread, select } from "./actions.js";
import { FormerGraphs } from "./former-graphs.js";
import { ReadingChoices } from "./reading-choices.js";
import type { Entry, ReadChoices, Source } from "./source.js";
import { Suggestions } from "./suggestions.js";

/** What reading a file found, and the ways to read it otherwise. */
export function ReadingReport({ source, entry }: { source: Source; entry: Entry }): JSX.Element {
  const { graph, refusal, table } = entry;
  const choices = choicesFor(source, entry);
  const onChange = (changed: ReadChoices): void => {
    // Stays on this graph even if it can no longer be read.
    select(entry.id);
    reread(source, [entry], () => changed);
  };
  const own = "files" in source.origin;
  const { warnings = [], weightColumns = [] } = graph?.source ?? {};
  const unweighed = warnings.find((text) => text.includes("has no weight column"));
  const offersWeights = own && unweighed !== undefined && weightColumns.length > 0;
  const asksWeights =
    offersWeights &&
    choices.weightColumn === undefined &&
    (settings.value.weights ?? "file") === "file";
  // The question and the marked columns say these better.
  const shown = warnings.filter(
    (text) => !(offersWeights && text === unweighed) && !(own && / left out: /.test(text)),
  );
  return (
    <>
      {refusal &&
        (table?.readings.length ? (
          <ReadingQuestion doubt={refusal} readings={table.readings} onChange={onChange} />
        ) : (
          <p class="callout error" role="alert">
            {refusal}
          </p>
        ))}
      {graph && asksWeights && <WeightQuestion graph={graph} onChange={onChange} />}
      <Warnings warnings={shown} />
      {graph && <FormerGraphs source={source} />}
      <Suggestions graphs={entriesIn(source).filter(isLoaded)} />
      {own && table && (
        <TableChoices
          key={`table ${entry.id}`}
          view={table}
          graph={graph}
          choices={choices}
          onChange={onChange}
        />
      )}
      {own && <ReadingChoices key={entry.id} graph={graph} choices={choices} onChange={onChange} />}
    </>
  );
}
