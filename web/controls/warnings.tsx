import type { JSX } from "preact";
import { withFieldNames } from "./wording.js";

export function Warnings({ warnings = [] }: { warnings?: readonly string[] }): JSX.Element | null {
  if (warnings.length === 0) return null;
  return (
    <ul class="callout warning" aria-label="Warnings">
      {warnings.map((warning) => (
        <li key={warning}>{withFieldNames(warning)}</li>
      ))}
    </ul>
  );
}
