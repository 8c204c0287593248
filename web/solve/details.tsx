import {
  type Graph,
  type Result,
  type SolutionFormat,
  solutionFormats,
  toJsonLines,
  writeSolution,
} from "mwis-dd";
import type { JSX } from "preact";
import { download } from "../controls/download.js";
import { baseName, formatCount, formatSeconds } from "../controls/format.js";
import { nameOf } from "../controls/wording.js";
import { notifyError } from "../state/notices.js";

const MOST_SHOWN = 300;

const DOWNLOADS: readonly (readonly [SolutionFormat, name: string, extension: string])[] = [
  ["list", "List", "txt"],
  ["csv", "CSV", "csv"],
  ["dimacs", "DIMACS", "sol"],
  ["kamis", "KaMIS", "mis"],
  ["pace", "PACE", "vc"],
];

export function Solution({ graph, result }: { graph: Graph; result: Result }): JSX.Element {
  const stem = baseName(result.file).replace(/\.[a-z]+$/i, "");
  const hidden = result.solution.length - MOST_SHOWN;
  const save = async (format: SolutionFormat, extension: string) =>
    download(`${stem}-solution.${extension}`, await writeSolution(graph, result, format));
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
        {DOWNLOADS.map(([format, name, extension]) => (
          <button
            key={format}
            title={solutionFormats[format]}
            type="button"
            class="quiet"
            onClick={() => save(format, extension).catch(notifyError)}
          >
            {name}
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
