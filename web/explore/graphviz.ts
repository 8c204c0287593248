import type { DiagramNode } from "mwis-dd";
import { labelOf } from "../graphs/measures.js";
import { type Side, stateText, withDropped } from "./compile.js";

function quoted(text: string): string {
  const escaped = text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
  return `"${escaped.replaceAll("\n", "\\n")}"`;
}

function marksOf({ mergedFrom, inCutset, onLongestPath }: DiagramNode): string {
  const merged = mergedFrom > 0 ? ', fillcolor="#fcf2da"' : "";
  return `${merged}${inCutset ? ", peripheries=2" : ""}${onLongestPath ? ", penwidth=2.5" : ""}`;
}

/** The diagram in the DOT language, with the marks that the page uses. */
export function toGraphviz({ graph, name, diagram }: Side): string {
  const statements = diagram.layers.flatMap((layer, depth) => {
    const decided = diagram.layers[depth - 1]?.pick;
    const taken = quoted(decided ? ` ${labelOf(graph, decided.vertex)}` : "");
    return withDropped(layer).flatMap((node, index) => {
      const label = quoted(`${node.value}\n{${stateText(graph, node.state)}}`);
      const marks = index < layer.width ? marksOf(node) : ', style="rounded,dotted"';
      const arcs = node.arcs.map(({ from, take, onLongestPath }) => {
        const style = `${take ? `label=${taken}` : "style=dashed"}, penwidth=${onLongestPath ? 2.5 : 1}`;
        return `n${depth - 1}_${from} -> n${depth}_${index} [${style}]`;
      });
      return [`n${depth}_${index} [label=${label}${marks}]`, ...arcs];
    });
  });
  const defaults = 'node [shape=box, style="rounded,filled", fillcolor=white]';
  const body = [defaults, ...statements].map((statement) => `  ${statement};\n`).join("");
  return `digraph ${quoted(`${name}, ${diagram.kind}`)} {\n${body}}\n`;
}
