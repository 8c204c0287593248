import type { SearchTrace } from "mwis-dd";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Search } from "./compile.js";
import { fateOf } from "./fate.js";
import "./tree.css";

const WIDTH = 440;
const HEIGHT = 116;
const LEAST_COLUMN = 8;
const LEAST_ROW = 18;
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
  const across = Math.max(LEAST_COLUMN, WIDTH / columns);
  const down = Math.max(LEAST_ROW, HEIGHT / rows);
  return {
    width: columns * across,
    height: rows * down,
    radius: Math.min(11, 0.42 * across, 0.45 * down),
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
  const { width, height, radius, points } = useMemo(() => layOut(trace), [trace]);
  const frame = useRef<HTMLDivElement>(null);
  const focus = points[selected.value];
  useEffect(() => {
    if (!frame.current || !focus) return;
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = frame.current;
    frame.current.scrollTo(
      (focus.x / width) * scrollWidth - clientWidth / 2,
      (focus.y / height) * scrollHeight - clientHeight / 2,
    );
  }, [focus]);
  // A large tree is drawn anew for each step, but not for each selection.
  const drawn = useMemo(() => {
    const fates = trace.subproblems.map((subproblem) => fateOf(subproblem, done));
    const branches = points.map(({ parent, x, y }, index) => {
      const from = points[parent];
      return from && fates[index] !== "unborn" ? `M${from.x} ${from.y}L${x} ${y}` : "";
    });
    const marks = points.map(({ x, y }, index) => (
      <g key={index} class={`subproblem ${fates[index]}`} data-index={index}>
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
        <path d={branches.join("")} />
        {marks}
      </g>
    );
  }, [trace, done]);
  const select = ({ target }: MouseEvent): void => {
    const mark = target instanceof Element ? target.closest("[data-index]") : null;
    if (mark) selected.value = Number(mark.getAttribute("data-index"));
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a drawing that scrolls needs the keyboard
    <div ref={frame} class="tree scroll" tabIndex={0}>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the Subproblem field does the same */}
      <svg
        viewBox={`0 0 ${width} ${height}`}
        style={{ minWidth: `${0.7 * width}px`, maxWidth: `${1.1 * width}px` }}
        role="img"
        aria-label={`The tree of subproblems of ${name}`}
        onClick={select}
      >
        {drawn}
        {focus && <circle class="selected" cx={focus.x} cy={focus.y} r={radius + 2.5} />}
      </svg>
    </div>
  );
}
