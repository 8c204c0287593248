import type { JSX } from "preact";
import type { Disc } from "./geometry.js";

interface DiscsProps {
  readonly discs: readonly Disc[];
  readonly classOf: (vertex: number) => string;
  /** What is written inside them. */
  readonly textOf?: (vertex: number) => string;
}

/** More elements than this would make panning stutter, so each class then becomes one path. */
const MOST_ELEMENTS = 600;

export function Discs({ discs, classOf, textOf }: DiscsProps): JSX.Element[] {
  if (discs.length <= MOST_ELEMENTS) {
    return discs.map(({ vertex, x, y, r }) => (
      <g key={vertex} class={classOf(vertex)}>
        <circle cx={x} cy={y} r={r} />
        {textOf && (
          <text x={x} y={y}>
            {textOf(vertex)}
          </text>
        )}
      </g>
    ));
  }
  const paths = new Map<string, string>();
  for (const { vertex, x, y, r } of discs) {
    const [name, radius] = [classOf(vertex), r.toFixed(1)];
    const circle = `M${x.toFixed(1)} ${(y - r).toFixed(1)}a${radius} ${radius} 0 1 0 .01 0z`;
    paths.set(name, (paths.get(name) ?? "") + circle);
  }
  return [...paths].map(([name, path]) => (
    <g key={name} class={name}>
      <path d={path} />
    </g>
  ));
}
