import type { Graph } from "mwis-dd";
import type { ComponentChildren, JSX } from "preact";
import { formatCount } from "../controls/format.js";
import { useAwaited, useSize } from "../controls/hooks.js";
import { edgeCount, edgePairs } from "../graphs/measures.js";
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

const layouts = new WeakMap<Graph, Promise<number[]>>();

function layOutInWorker(graph: Graph): Promise<number[]> {
  const worker = new Worker(new URL("./layout-worker.ts", import.meta.url), { type: "module" });
  const layout = new Promise<number[]>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error("The graph could not be laid out. Reload to try again."));
    };
    worker.postMessage([graph.vertices, edgePairs(graph)]);
  }).finally(() => worker.terminate());
  layouts.set(graph, layout);
  return layout;
}

function Figure({ children, ...props }: DrawingProps) {
  const { graph } = props;
  const [frame, size] = useSize();
  const { value, error } = useAwaited(async () => {
    const coordinates = graph.coordinates ?? (await (layouts.get(graph) ?? layOutInWorker(graph)));
    return { graph, coordinates };
  }, [graph]);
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
