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
import { Quiet } from "../controls/quiet.js";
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
        <span class="muted small">Solution as</span>
        {OTHERS.map(([format, name, extension]) => (
          <Quiet
            key={format}
            title={solutionFormats[format]}
            onClick={() => save(format, `solution.${extension}`)}
          >
            {name}
          </Quiet>
        ))}
        <Quiet
          title="The whole result record"
          onClick={() => downloadRecord(shownRun.value?.result ?? result)}
        >
          JSON
        </Quiet>
      </div>
    </div>
  );
}
