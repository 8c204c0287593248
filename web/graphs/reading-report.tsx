import type { JSX } from "preact";
import { Warnings } from "../controls/warnings.js";
import { entriesIn, isLoaded } from "../state/graphs.js";
import { ReadingChoices } from "./reading-choices.js";
import type { Entry, Source } from "./source.js";
import { Suggestions } from "./suggestions.js";

/** What reading a file found, and the ways to read it otherwise. */
export function ReadingReport({ source, entry }: { source: Source; entry: Entry }): JSX.Element {
  return (
    <>
      {entry.refusal && (
        <p class="callout error" role="alert">
          {entry.refusal}
        </p>
      )}
      <Warnings warnings={entry.graph?.source?.warnings} />
      <Suggestions graphs={entriesIn(source).filter(isLoaded)} />
      {"files" in source.origin && <ReadingChoices key={entry.id} source={source} entry={entry} />}
    </>
  );
}
