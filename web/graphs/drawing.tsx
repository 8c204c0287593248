import type { Graph } from "mwis-dd";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useAwaited } from "../controls/awaited.js";
import { counted, formatRounded } from "../controls/format.js";
import { layOut, type Point } from "./layout.js";
import { edgeCount, edgePairs, labelOf } from "./measures.js";
import "./drawing.css";

const MOST_VERTICES = 400;
const MOST_EDGES = 6000;
const MOST_LABELLED = 130;
const MOST_WEIGHED = 20;
const WIDTH = 600;
const HEIGHT = 380;

interface DrawingProps {
  readonly graph: Graph;
  /** Labels of the vertices to mark. */
  readonly solution?: readonly string[];
  /** Whether the graph's own weights are the ones in use. */
  readonly weighted: boolean;
}

function fitted(points: readonly Point[], margin: number): Point[] {
  const fit = (values: number[], size: number) => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, scale: (size - 2 * margin) / (high - low || 1) };
  };
  const across = fit(
    points.map(({ x }) => x),
    WIDTH,
  );
  const down = fit(
    points.map(({ y }) => y),
    HEIGHT,
  );
  // Some stretch fills the frame; more would distort.
  const most = 1.4 * Math.min(across.scale, down.scale);
  return points.map(({ x, y }) => ({
    x: Math.round(WIDTH / 2 + (x - across.middle) * Math.min(across.scale, most)),
    y: Math.round(HEIGHT / 2 + (y - down.middle) * Math.min(down.scale, most)),
  }));
}

function Network({ graph, solution, weighted }: DrawingProps) {
  const radius = Math.min(24, 120 / Math.sqrt(graph.vertices));
  const { value: drawn } = useAwaited(async () => {
    const points = fitted(await layOut(graph), 2 * radius);
    const at = (vertex: number): string => `${points[vertex]?.x} ${points[vertex]?.y}`;
    const lines = edgePairs(graph).map(([from, to]) => `M${at(from)}L${at(to)}`);
    return { graph, points, lines: lines.join("") };
  }, [graph]);
  const chosen = useMemo(() => new Set(solution), [solution]);
  const weights = weighted ? Array.from(graph.weights ?? [], Number) : [];
  const heaviest = Math.max(...weights, Number.MIN_VALUE);
  const sizeOf = (vertex: number): number =>
    radius * (0.55 + (0.45 * Math.max(0, weights[vertex] ?? heaviest / 2)) / heaviest);
  return (
    <figure class="drawing">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label="Drawing of the graph">
        {drawn?.graph === graph && (
          <>
            <path d={drawn.lines} stroke-width={Math.min(1.2, 22 / Math.sqrt(edgeCount(graph)))} />
            {drawn.points.map(({ x, y }, vertex) => {
              const label = labelOf(graph, vertex);
              const weight = weighted && graph.weights && String(graph.weights[vertex]);
              return (
                <g key={vertex} class={chosen.has(label) ? "vertex chosen" : "vertex"}>
                  <title>{weight ? `${label}: weight ${weight}` : label}</title>
                  <circle cx={x} cy={y} r={sizeOf(vertex)} />
                  {graph.vertices <= MOST_LABELLED && label.length <= 3 && (
                    <text x={x} y={y} font-size={radius * 0.76}>
                      {label}
                    </text>
                  )}
                  {weight && graph.vertices <= MOST_WEIGHED && (
                    <text class="weight" x={x} y={y + sizeOf(vertex) + 11}>
                      {weight}
                    </text>
                  )}
                </g>
              );
            })}
          </>
        )}
      </svg>
      <figcaption class="muted small">
        {solution && "Filled vertices are the solution. "}
        {weights.length > 0 &&
          (graph.vertices <= MOST_WEIGHED
            ? "Each weight is below its vertex."
            : "Larger vertices weigh more.")}
      </figcaption>
    </figure>
  );
}

function Summary({ graph, solution }: DrawingProps) {
  const size = counted(graph.vertices, "vertex", "vertices");
  const degree = formatRounded((2 * edgeCount(graph)) / graph.vertices);
  const summary = `Too large to draw: ${size} with a mean degree of ${degree}.`;
  if (!solution) return <p class="placeholder">{summary}</p>;
  const percent = (100 * solution.length) / graph.vertices;
  return (
    <figure class="drawing">
      <svg viewBox="0 0 200 50" aria-hidden="true">
        {Array.from({ length: 100 }, (_, dot) => (
          <g key={dot} class={dot < percent ? "vertex share chosen" : "vertex share"}>
            <circle cx={5 + 10 * Math.floor(dot / 5)} cy={5 + 10 * (dot % 5)} r={3.2} />
          </g>
        ))}
      </svg>
      <figcaption class="muted small">
        {summary} The solution takes {formatRounded(percent)}% of them; each dot is 1%.
      </figcaption>
    </figure>
  );
}

export default function GraphDrawing(props: DrawingProps): JSX.Element {
  if (props.graph.vertices === 0) return <p class="placeholder">This graph has no vertices.</p>;
  const drawable = props.graph.vertices <= MOST_VERTICES && edgeCount(props.graph) <= MOST_EDGES;
  return drawable ? <Network {...props} /> : <Summary {...props} />;
}
