import type { JSX } from "preact";
import { Term } from "../controls/term.js";

export type Key = readonly [name: string, style: string, means: string];

/** Draws each key as what its style names: an arc, a subproblem or a node. */
export function Legend({ keys, class: layout }: { keys: readonly Key[]; class?: string }) {
  return (
    <ul class={`legend small ${layout ?? ""}`}>
      {keys.map(([name, style, means]) => (
        <li key={style} class="line">
          <svg width={20} height={16} aria-hidden="true">
            <g class={style}>{shapeOf(style)}</g>
          </svg>
          <Term means={means}>{name}</Term>
        </li>
      ))}
    </ul>
  );
}

function shapeOf(style: string): JSX.Element {
  if (style.startsWith("arc")) return <path d="M0 8H20" />;
  if (style.startsWith("subproblem")) return <circle cx={10} cy={8} r={5.5} />;
  return <rect x={1} y={3} width={18} height={10} rx={3} />;
}
