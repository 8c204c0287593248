import type { Graph, WeightRule } from "mwis-dd";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Quiet } from "../controls/quiet.js";
import { edgeCount, forEachEdge, labelOf, weightsOf } from "../graphs/measures.js";
import { useCamera } from "./camera.js";
import { Discs } from "./discs.js";
import { fitted, type Point, type Size } from "./geometry.js";
import { placeLabels } from "./labels.js";

export interface NetworkProps {
  readonly graph: Graph;
  readonly weights?: WeightRule;
  /** A vertex's classes: `chosen` is filled and `changed` is ringed. */
  readonly marks?: (vertex: number) => string | undefined;
  readonly selected?: number;
  readonly onSelect?: (vertex: number | undefined) => void;
}

interface Frame {
  readonly coordinates: ArrayLike<number>;
  readonly size: Size;
}

/** Of the vertices in view. */
const MOST_LABELLED = 200;
const MOST_WEIGHED = 20;
const LARGEST_RADIUS = 15;

function linesOf(graph: Graph, points: readonly Point[], only?: number): string {
  const at = (vertex: number) => `${points[vertex]?.x.toFixed(2)} ${points[vertex]?.y.toFixed(2)}`;
  let lines = "";
  forEachEdge(graph, (from, to) => {
    if (only === undefined || only === from || only === to) lines += `M${at(from)}L${at(to)}`;
  });
  return lines;
}

export function Network(props: NetworkProps & Frame): JSX.Element {
  const { graph, weights, marks, selected, onSelect, coordinates, size } = props;
  const { points, lines, short, weightOf, heaviest } = useMemo(() => {
    const short = [...(graph.labels ?? [])].every((label) => String(label).length <= 3);
    const margin = { x: short ? 24 : 44, y: 30 };
    // A map keeps its shape. Names need the room that stretching a small graph gives.
    const stretch = graph.coordinates ? 1 : graph.vertices < 30 ? 5 : 2.2;
    const points = fitted(coordinates, size, margin, stretch);
    const weightOf = weightsOf(graph, weights);
    const heaviest = Math.max(Number.MIN_VALUE, ...points.map((_, at) => Number(weightOf(at))));
    return { points, lines: linesOf(graph, points), short, weightOf, heaviest };
  }, [graph, weights, coordinates, size]);

  const { camera, move, handlers } = useCamera(size, (tap) => {
    const distances = inView.map(({ x, y }) => Math.hypot(x - tap.x, y - tap.y));
    const least = Math.min(radius + 10, ...distances);
    onSelect?.(inView[distances.indexOf(least)]?.vertex);
  });
  const { x: left, y: top, zoom } = camera;
  const spacing = zoom * Math.sqrt((size.width * size.height) / graph.vertices);
  const radius = Math.min(LARGEST_RADIUS, spacing * (short ? 0.24 : 0.14));
  const all = points.map(({ x, y }, vertex) => ({
    vertex,
    x: left + zoom * x,
    y: top + zoom * y,
    r: radius * (0.7 + (0.3 * Math.max(0, Number(weightOf(vertex)))) / heaviest),
  }));
  const isInView = ({ x, y }: Point) => x > 0 && x < size.width && y > 0 && y < size.height;
  const inView = all.filter(isInView);
  useEffect(() => {
    const place = all[selected ?? -1];
    if (place && !isInView(place)) move(1, place);
  }, [selected]);

  const inside = short && radius >= 7.5;
  const weighed = inView.length <= MOST_WEIGHED && Boolean(graph.weights || weights);
  const rank = (vertex: number) => (vertex === selected ? 0 : marks?.(vertex) ? 1 : 2);
  const classOf = (vertex: number): string =>
    `vertex ${marks?.(vertex) ?? ""}${vertex === selected ? " selected" : ""}`;
  const labelled = (inside ? weighed : !short) && inView.length <= MOST_LABELLED;
  const labels = placeLabels(
    inView
      .filter(({ vertex }) => labelled || (vertex === selected && !inside))
      .sort((a, b) => rank(a.vertex) - rank(b.vertex)),
    (vertex) => (inside ? String(weightOf(vertex)) : labelOf(graph, vertex)),
    size,
  );
  return (
    <>
      <svg
        role="img"
        // In lower case, as SVG ignores tabIndex.
        tabindex={0}
        aria-label="Drawing of the graph"
        class={zoom > 1 ? "zoomed" : undefined}
        {...handlers}
      >
        <g class="edges" transform={`translate(${left} ${top}) scale(${zoom})`}>
          <path d={lines} stroke-width={Math.min(1.2, (22 * zoom) / Math.sqrt(edgeCount(graph)))} />
          {selected !== undefined && <path class="selected" d={linesOf(graph, points, selected)} />}
        </g>
        <g stroke-width={Math.min(1.2, radius / 5)} font-size={Math.max(9, radius * 0.8)}>
          <Discs
            discs={inView}
            classOf={classOf}
            textOf={inside ? (vertex) => labelOf(graph, vertex) : undefined}
          />
        </g>
        {labels.map(({ vertex, x, y, text }) => (
          <text key={vertex} class={`label rank-${rank(vertex)}`} x={x} y={y}>
            {text}
          </text>
        ))}
      </svg>
      <div class="zoom">
        <Quiet aria-label="Zoom in" onClick={() => move(2)}>
          +
        </Quiet>
        <Quiet aria-label="Zoom out" onClick={() => move(1 / 2)}>
          −
        </Quiet>
        {zoom > 1 && <Quiet onClick={() => move(0)}>Fit</Quiet>}
      </div>
    </>
  );
}
