import {
  type Result,
  type SolutionFormat,
  solutionFormats,
  toJsonLines,
  writeSolution,
} from "mwis-dd";
import type { JSX } from "preact";
import { download } from "../controls/download.js";
import { stemOf } from "../controls/format.js";
import { notifyError } from "../state/notices.js";
import { type Answer, shownRun } from "./shown.js";

const OTHERS: readonly (readonly [SolutionFormat, name: string, extension: string])[] = [
  ["list", "List", "txt"],
  ["csv", "CSV", "csv"],
  ["dimacs", "DIMACS", "sol"],
  ["kamis", "KaMIS", "mis"],
  ["pace", "PACE", "vc"],
];

export function downloadRecord(result: Result): void {
  download(`${stemOf(result.file)}-result.jsonl`, toJsonLines([result]));
}

export function Downloads({ answer: { graph, result } }: { readonly answer: Answer }): JSX.Element {
  const save = (format: SolutionFormat, name: string, start = "") =>
    writeSolution(graph, result, format).then(
      (text) => download(`${stemOf(result.file)}-${name}`, start + text),
      notifyError,
    );
  return (
    <div class="row spread">
      {/* Without the byte order mark, Excel garbles letters beyond ASCII. */}
      <button type="button" onClick={() => save("table", "table.csv", "\ufeff")}>
        Download table
      </button>
      <div>
        {OTHERS.map(([format, name, extension]) => (
          <button
            key={format}
            title={solutionFormats[format]}
            type="button"
            class="quiet"
            onClick={() => save(format, `solution.${extension}`)}
          >
            {name}
          </button>
        ))}
        <button
          type="button"
          class="quiet"
          title="The whole result record"
          onClick={() => downloadRecord(shownRun.value?.result ?? result)}
        >
          JSON
        </button>
      </div>
    </div>
  );
}
