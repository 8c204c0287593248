import type { DiagramKind } from "mwis-dd";
import type { JSX } from "preact";
import { Term } from "../controls/term.js";

const box = <rect x={4} y={4} width={20} height={10} rx={3} />;
const line = <path d="M2 9H26" />;

const KEYS: readonly (readonly [name: string, style: string, shape: JSX.Element, means: string])[] =
  [
    [
      "Node",
      "node",
      box,
      "Its value is the weight of the best path to it. Its state is the vertices still available.",
    ],
    [
      "Take",
      "arc",
      line,
      "Takes the layer's vertex, gains its weight and rules out its neighbours",
    ],
    ["Skip", "arc skip", line, "Leaves the layer's vertex out"],
    ["Longest path", "arc longest", line, "The heaviest path from top to bottom"],
    ["Dropped", "node dropped", box, "Did not fit the width, so every path through it is lost"],
    [
      "Merged",
      "node merged",
      box,
      "Stands for several nodes, with the union of their states and the best of their values",
    ],
    [
      "Cutset",
      "node",
      <>
        <rect class="cutset" x={1} y={1} width={26} height={16} rx={6} />
        {box}
      </>,
      "The last layer above any merge. Branch and bound goes on from each of its nodes.",
    ],
  ];

const ONLY_IN: Partial<Record<string, DiagramKind>> = {
  Dropped: "restricted",
  Merged: "relaxed",
  Cutset: "relaxed",
};

export function Legend({ kind }: { readonly kind: DiagramKind }): JSX.Element {
  const keys = KEYS.filter(([name]) => (ONLY_IN[name] ?? kind) === kind);
  return (
    <ul class="legend row small">
      {keys.map(([name, style, shape, means]) => (
        <li key={name}>
          <svg width={28} height={18} aria-hidden="true">
            <g class={style}>{shape}</g>
          </svg>
          <Term means={means}>{name}</Term>
        </li>
      ))}
    </ul>
  );
}
