import type { DiagramArc, DiagramNode } from "mwis-dd";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { labelOf } from "../graphs/measures.js";
import { type Side, stateText, withDropped } from "./compile.js";
import "./diagram.css";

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

type Geometry = ReturnType<typeof measure>;

interface Placed {
  readonly geometry: Geometry;
  readonly depth: number;
  readonly index: number;
  readonly dropped: boolean;
}

function classes(names: Record<string, boolean>): string {
  return Object.keys(names)
    .filter((name) => names[name])
    .join(" ");
}

function Arc({ geometry, depth, index, dropped, arc }: Placed & { readonly arc: DiagramArc }) {
  const { x, y, nodeHeight } = geometry;
  // Keeps a take arc apart from a skip arc between the same nodes.
  const shift = arc.take ? -5 : 5;
  const [from, to] = [x(depth - 1, arc.from) + shift, x(depth, index) + shift];
  const [top, bottom] = [y(depth - 1) + nodeHeight / 2, y(depth) - nodeHeight / 2];
  const curve = `M${from} ${top}C${from} ${top + BEND} ${to} ${bottom - BEND} ${to} ${bottom}`;
  const style = classes({ arc: true, lost: dropped, skip: !arc.take, longest: arc.onLongestPath });
  return <path class={style} d={curve} />;
}

function Node({ geometry, depth, index, dropped, node }: Placed & { readonly node: DiagramNode }) {
  const { x, y, nodeWidth, nodeHeight } = geometry;
  const state = geometry.stateOf(node);
  const box = (margin: number) => ({
    x: -nodeWidth / 2 - margin,
    y: -nodeHeight / 2 - margin,
    width: nodeWidth + 2 * margin,
    height: nodeHeight + 2 * margin,
    rx: 6 + margin,
  });
  return (
    <g
      class={classes({
        node: true,
        dropped,
        merged: node.mergedFrom > 0,
        longest: node.onLongestPath,
      })}
      transform={`translate(${x(depth, index)} ${y(depth)})`}
    >
      {node.inCutset && <rect class="cutset" {...box(3)} />}
      <rect {...box(0)} />
      <text y={state ? -6 : 0}>{node.value}</text>
      {state && (
        <text y={7} class="state">
          {state}
        </text>
      )}
    </g>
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
              <g key={index}>
                {node.arcs.map((arc, order) => (
                  <Arc
                    key={order}
                    {...{ geometry, depth, index, arc }}
                    dropped={index >= row.width}
                  />
                ))}
                <Node {...{ geometry, depth, index, node }} dropped={index >= row.width} />
              </g>
            ))}
          </g>
        ))}
      </svg>
    </div>
  );
}
