import type { Graph } from "mwis-dd";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useAwaited } from "../controls/awaited.js";
import { formatCount } from "../controls/format.js";
import { edgeCount } from "../graphs/measures.js";
import { coordinatesOf } from "./coordinates.js";
import type { Size } from "./geometry.js";
import { Network, type NetworkProps } from "./network.js";
import "./drawing.css";

const MOST_VERTICES = 10_000;
const MOST_EDGES = 40_000;

interface DrawingProps extends NetworkProps {
  /** The caption. */
  readonly children?: ComponentChildren;
}

export function isDrawable(graph: Graph): boolean {
  return graph.vertices > 0 && graph.vertices <= MOST_VERTICES && edgeCount(graph) <= MOST_EDGES;
}

function Figure({ children, ...props }: DrawingProps) {
  const { graph } = props;
  const frame = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([seen]) => setSize(seen?.contentRect));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  const { value, error } = useAwaited(
    async () => ({ graph, coordinates: await coordinatesOf(graph) }),
    [graph],
  );
  return (
    <figure class="drawing">
      <div ref={frame} class="frame">
        {size && value?.graph === graph ? (
          <Network {...props} size={size} coordinates={value.coordinates} />
        ) : (
          <p class="placeholder">{error ?? "Drawing…"}</p>
        )}
      </div>
      {children && <figcaption class="muted small">{children}</figcaption>}
    </figure>
  );
}

export function GraphDrawing(props: DrawingProps): JSX.Element {
  if (isDrawable(props.graph)) return <Figure {...props} />;
  const limits = `${formatCount(MOST_VERTICES)} vertices and ${formatCount(MOST_EDGES)} edges`;
  return (
    <p class="muted small">
      {props.graph.vertices === 0
        ? "This graph has no vertices."
        : `Too large to draw: the drawing takes up to ${limits}.`}
    </p>
  );
}
