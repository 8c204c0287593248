// Formats in which vertices have attributes. Each reader is fetched when a file first needs it.
import type { Format, ReadOptions } from "../../types/graph.js";
import type { Builder } from "../builder.js";
import { NotAGraph, unknownFormat } from "../faults.js";

const readers = {
  graphml: async () => (await import("./graphml.js")).readGraphml,
  gexf: async () => (await import("./gexf.js")).readGexf,
  gml: async () => (await import("./gml.js")).readGml,
  dot: async () => (await import("./dot.js")).readDot,
};

type DocumentFormat = keyof typeof readers;

const xmlProlog = /(?:\s|<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->|<!DOCTYPE[^>]*>)*/.source;
const gmlGap = /(?:\s|[#%].*$)*/.source;
const gmlEntry = /[a-z]\w+\s+(?:"[^"]*"|[^\s"[]+(?=\s))/.source;
const dotGap = /(?:\s|(?:#|\/\/).*$|\/\*(?:[^*]|\*(?!\/))*\*\/)*/.source;
const dotName = /(?:(?:"(?:[^"\\]|\\[\s\S])*"|[^\s"{/#]+(?=[\s{/]))|(?=\{))/.source;
/** Not the data that NetworkX writes after an edge, whose first vertex may be called "graph". */
const dotBrace = /\{(?!'|\}\s*\S)/.source;

/** How each starts. Any other XML goes to the GraphML reader, which names what it is. */
const openings: readonly (readonly [DocumentFormat, string])[] = [
  ["gexf", `${xmlProlog}<(?:\\w+:)?gexf\\b`],
  ["graphml", "\\s*<(?:[?!]|[\\w.:-]*graphml)"],
  ["dot", `${dotGap}(?:strict\\s+)?(?:di)?graph\\b${dotGap}${dotName}${dotGap}${dotBrace}`],
  // After DOT, in which "graph [" may follow the first line.
  ["gml", `${gmlGap}(?:${gmlEntry}${gmlGap}){0,20}graph(?!\\w)${gmlGap}\\[`],
];

/** Which of these formats the content is to be read in, if any. */
export function documentFormat(
  bytes: Uint8Array,
  chosen: Format | undefined,
  incidental: boolean,
): DocumentFormat | undefined {
  if (chosen && !(chosen in readers)) return undefined;
  const start = new TextDecoder().decode(bytes.subarray(0, 1 << 14));
  const detected = openings.find(([, opening]) => new RegExp(opening, "imy").test(start))?.[0];
  // A chosen format is for the graphs in an archive, and not for what lies beside them.
  if (chosen && incidental && !detected) throw new NotAGraph(unknownFormat);
  return (chosen as DocumentFormat | undefined) ?? detected;
}

export async function readDocument(
  format: DocumentFormat,
  bytes: Uint8Array,
  builder: Builder,
  options: ReadOptions,
): Promise<void> {
  (await readers[format]())(bytes, builder, options).handTo(builder);
}
