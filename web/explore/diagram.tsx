import type { DiagramNode } from "mwis-dd";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { labelOf } from "../graphs/measures.js";
import { type Side, stateText, withDropped } from "./compile.js";

const GUTTER = 72;
const BEND = 9;
const LEAST_WIDTH = 400;
const LETTER = 6.2;
/** States are written inside the nodes where they all fit in this many letters. */
const MOST_STATE_LETTERS = 14;

function measure({ graph, diagram }: Side) {
  const rows = diagram.layers.map(withDropped);
  const nodes = rows.flat();
  const columns = Math.max(...rows.map((row) => row.length));
  const root = nodes[0]?.state ?? [];
  const separator = root.every((vertex) => /^\D$/.test(labelOf(graph, vertex))) ? "" : " ";
  const stateLetters = stateText(graph, root, separator).length;
  const withStates = stateLetters <= MOST_STATE_LETTERS && columns <= 4;
  const letters = Math.max(
    withStates ? Math.max(0.9 * stateLetters, 2) : 2,
    ...nodes.map(({ value }) => value.length),
  );
  const nodeWidth = 14 + letters * LETTER;
  const nodeHeight = withStates ? 30 : 20;
  const width = Math.max(LEAST_WIDTH, GUTTER + columns * (nodeWidth + 8));
  const rowHeight = nodeHeight + 26;
  const columnWidth = Math.min((width - GUTTER) / columns, nodeWidth + 44);
  return {
    nodeWidth,
    nodeHeight,
    width,
    rowHeight,
    height: diagram.layers.length * rowHeight,
    stateOf: (node: DiagramNode) => withStates && stateText(graph, node.state, separator),
    x: (depth: number, index: number): number =>
      (width + GUTTER) / 2 + (index - ((rows[depth]?.length ?? 1) - 1) / 2) * columnWidth,
    y: (depth: number): number => (depth + 0.5) * rowHeight,
  };
}

const classes = (...names: (string | false)[]): string => names.filter(Boolean).join(" ");

interface NodeProps {
  readonly geometry: ReturnType<typeof measure>;
  readonly node: DiagramNode;
  readonly depth: number;
  readonly index: number;
  readonly dropped: boolean;
}

/** With the arcs that lead to it. */
function Node({ geometry, node, depth, index, dropped }: NodeProps) {
  const { x, y, nodeWidth, nodeHeight } = geometry;
  const state = geometry.stateOf(node);
  const [top, bottom] = [y(depth - 1) + nodeHeight / 2, y(depth) - nodeHeight / 2];
  const arcs = node.arcs.map(({ from: above, take, onLongestPath }, order) => {
    // Keeps a take arc apart from a skip arc between the same nodes.
    const shift = take ? -5 : 5;
    const [from, to] = [x(depth - 1, above) + shift, x(depth, index) + shift];
    const curve = `M${from} ${top}C${from} ${top + BEND} ${to} ${bottom - BEND} ${to} ${bottom}`;
    const style = classes("arc", dropped && "lost", !take && "skip", onLongestPath && "longest");
    return <path key={order} class={style} d={curve} />;
  });
  const marks = classes(node.mergedFrom > 0 && "merged", node.onLongestPath && "longest");
  const box = (margin: number) => ({
    x: -nodeWidth / 2 - margin,
    y: -nodeHeight / 2 - margin,
    width: nodeWidth + 2 * margin,
    height: nodeHeight + 2 * margin,
    rx: 6 + margin,
  });
  const place = `translate(${x(depth, index)} ${y(depth)})`;
  return (
    <>
      {arcs}
      <g class={classes("node", dropped && "dropped", marks)} transform={place}>
        {node.inCutset && <rect class="cutset" {...box(3)} />}
        <rect {...box(0)} />
        <text y={state ? -6 : 0}>{node.value}</text>
        <text y={7} class="state">
          {state}
        </text>
      </g>
    </>
  );
}

export interface DiagramProps {
  readonly side: Side;
  readonly layer: number;
  readonly onLayer: (layer: number) => void;
}

export function DiagramDrawing({ side, layer, onLayer }: DiagramProps): JSX.Element {
  const { graph, name, diagram } = side;
  const geometry = measure(side);
  const { width, height, rowHeight, y } = geometry;
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const { scrollHeight = 0, clientHeight = 0 } = frame.current ?? {};
    frame.current?.scrollTo({ top: (y(layer) / height) * scrollHeight - clientHeight / 2 });
  }, [layer, height]);
  const pickLayer = (event: MouseEvent & { currentTarget: Element }): void => {
    const box = event.currentTarget.getBoundingClientRect();
    onLayer(Math.floor(((event.clientY - box.top) / box.height) * diagram.layers.length));
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a drawing that scrolls needs the keyboard
    <div ref={frame} class="diagram scroll" tabIndex={0}>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the Layer slider does the same */}
      <svg
        viewBox={`0 0 ${width} ${height}`}
        style={{ minWidth: `${0.7 * width}px`, maxWidth: `${1.1 * width}px` }}
        role="img"
        aria-label={`The ${diagram.kind} diagram of ${name}`}
        onClick={pickLayer}
      >
        <rect class="band" y={layer * rowHeight} width={width} height={rowHeight} rx={6} />
        {diagram.layers.map(({ pick, ...row }, depth) => (
          <g key={depth}>
            {pick && (
              <text class="decided" x={8} y={y(depth)}>
                take {labelOf(graph, pick.vertex).replace(/^(.{5}).{2,}/u, "$1…")}?
              </text>
            )}
            {withDropped(row).map((node, index) => (
              <Node
                key={index}
                {...{ geometry, node, depth, index }}
                dropped={index >= row.width}
              />
            ))}
          </g>
        ))}
      </svg>
    </div>
  );
}
