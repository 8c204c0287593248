import type { SearchTrace } from "mwis-dd";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Search } from "./compile.js";
import { fateOf } from "./fate.js";

const WIDTH = 380;
const HEIGHT = 104;
const MOST_HEIGHT = 200;
const ROW = 26;
const LEAST_NUMBERED_RADIUS = 8;

/** Gives each leaf a column, and centres every other subproblem above its leaves. */
function layOut({ subproblems, steps }: SearchTrace) {
  const places = subproblems.map(({ opened }) => ({
    parent: steps[opened - 1]?.subproblem ?? -1,
    leaves: 0,
    nextColumn: 0,
    column: 0,
    depth: 0,
  }));
  // A parent comes before its children.
  for (const place of places.toReversed()) {
    place.leaves ||= 1;
    const parent = places[place.parent];
    if (parent) parent.leaves += place.leaves;
  }
  for (const place of places) {
    const parent = places[place.parent];
    place.nextColumn = parent?.nextColumn ?? 0;
    place.column = place.nextColumn + place.leaves / 2;
    if (!parent) continue;
    place.depth = parent.depth + 1;
    parent.nextColumn += place.leaves;
  }
  const columns = places[0]?.leaves ?? 1;
  const rows = 1 + Math.max(...places.map(({ depth }) => depth));
  const height = Math.min(Math.max(HEIGHT, rows * ROW), MOST_HEIGHT);
  const [across, down] = [WIDTH / columns, height / rows];
  return {
    height,
    radius: Math.max(1.8, Math.min(10, 0.42 * across, 0.42 * down)),
    points: places.map(({ parent, column, depth }) => ({
      parent,
      x: column * across,
      y: (depth + 0.5) * down,
    })),
  };
}

interface TreeProps {
  readonly search: Search;
  /** How many steps have been taken. */
  readonly done: number;
}

export function Tree({ search: { name, trace, selected }, done }: TreeProps): JSX.Element {
  const { height, radius, points } = useMemo(() => layOut(trace), [trace]);
  const focus = points[selected.value];
  // A large tree is drawn anew for each step, but not for each selection.
  const drawn = useMemo(() => {
    const fates = trace.subproblems.map((subproblem) => fateOf(subproblem, done));
    const branches = points.map(({ parent, x, y }, index) => {
      const from = points[parent];
      return from && fates[index] !== "unborn" ? `M${from.x} ${from.y}L${x} ${y}` : "";
    });
    const marks = points.map(({ x, y }, index) => (
      <g key={index} class={`subproblem ${fates[index]}`}>
        <circle cx={x} cy={y} r={radius} />
        {radius >= LEAST_NUMBERED_RADIUS && (
          <text x={x} y={y}>
            {index + 1}
          </text>
        )}
      </g>
    ));
    return (
      <g>
        <path class="branches" d={branches.join("")} />
        {marks}
      </g>
    );
  }, [trace, done]);
  const selectNearest = (event: MouseEvent & { currentTarget: Element }): void => {
    const box = event.currentTarget.getBoundingClientRect();
    const scale = WIDTH / box.width;
    const [left, top] = [(event.clientX - box.left) * scale, (event.clientY - box.top) * scale];
    const distances = points.map(({ x, y }) => Math.hypot(x - left, y - top));
    selected.value = distances.indexOf(Math.min(...distances));
  };
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the Subproblem field does the same
    <svg
      class="tree grow"
      viewBox={`0 0 ${WIDTH} ${height}`}
      stroke-width={Math.min(1, radius / 6)}
      role="img"
      aria-label={`The tree of subproblems of ${name}`}
      onClick={selectNearest}
    >
      {drawn}
      {focus && <circle class="selected" cx={focus.x} cy={focus.y} r={radius + 2.5} />}
    </svg>
  );
}
