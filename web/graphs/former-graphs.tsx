import type { JSX } from "preact";
import { baseName } from "../controls/format.js";
import { Warnings } from "../controls/warnings.js";
import { runs } from "../solve/runs.js";
import { readings } from "../state/graphs.js";
import type { Source } from "./source.js";

/** Names the files that have runs, but that are no longer read as graphs of their own. */
export function FormerGraphs({ source }: { readonly source: Source }): JSX.Element {
  const { entries = [], skipped = [] } = readings.value.get(source.id) ?? {};
  const prefix = `${source.id}/`;
  const solved = runs.value
    .filter(({ graphId }) => graphId.startsWith(prefix))
    .map(({ graphId }) => graphId.slice(prefix.length));
  const warnings = [...new Set(solved)]
    .filter(
      (name) => !source.removed.includes(name) && !entries.some((entry) => entry.name === name),
    )
    .map((name) => {
      const now = skipped.includes(name) ? "skipped as no graph" : "read as a table of vertices";
      return `${baseName(name)} was solved as a graph, and is now ${now}. Its runs are kept with the others in Solve`;
    });
  return <Warnings warnings={warnings} />;
}
