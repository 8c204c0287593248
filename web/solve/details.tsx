import { type Graph, type Result, type SolutionFormat, toJsonLines, writeSolution } from "mwis-dd";
import type { JSX } from "preact";
import { download } from "../controls/download.js";
import { baseName, formatCount, formatSeconds } from "../controls/format.js";
import { nameOf } from "../controls/wording.js";
import { notifyError } from "../state/notices.js";

const MOST_SHOWN = 300;

const EXTENSIONS: Record<SolutionFormat, string> = {
  list: "txt",
  csv: "csv",
  dimacs: "sol",
  kamis: "mis",
  pace: "vc",
};

export function Solution({ graph, result }: { graph: Graph; result: Result }): JSX.Element {
  const stem = baseName(result.file).replace(/\.[a-z]+$/i, "");
  const hidden = result.solution.length - MOST_SHOWN;
  const save = async (format: SolutionFormat) =>
    download(`${stem}-solution.${EXTENSIONS[format]}`, await writeSolution(graph, result, format));
  return (
    <div class="stack tight">
      <h3>Solution</h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls needs the keyboard */}
      <ul class="labels scroll" aria-label="Vertices of the solution" tabIndex={0}>
        {result.solution.slice(0, MOST_SHOWN).map((label, index) => (
          <li key={index}>{label}</li>
        ))}
        {hidden > 0 && <li>and {formatCount(hidden)} more</li>}
      </ul>
      <div class="downloads">
        <span class="muted small">Download</span>
        {(Object.keys(EXTENSIONS) as SolutionFormat[]).map((format) => (
          <button
            key={format}
            type="button"
            class="quiet"
            onClick={() => save(format).catch(notifyError)}
          >
            {nameOf(format)}
          </button>
        ))}
        <button
          type="button"
          class="quiet"
          onClick={() => download(`${stem}-result.jsonl`, toJsonLines([result]))}
        >
          JSON
        </button>
      </div>
    </div>
  );
}

/** What `auto` used, and where its time went. */
export function Techniques({ result }: { readonly result: Result }): JSX.Element | null {
  const used = Object.entries(result.stats.techniques);
  const total = used.reduce((sum, [, seconds]) => sum + seconds, 0);
  if (used.length === 0) return null;
  return (
    <div class="stack tight">
      <h3>What {result.strategy} used</h3>
      <ul class="techniques small">
        {used.map(([name, seconds]) => (
          <li key={name}>
            <span>{nameOf(name)}</span>
            <span class="bar" style={{ width: `${total > 0 ? (100 * seconds) / total : 0}%` }} />
            <span class="muted">{formatSeconds(seconds)}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
