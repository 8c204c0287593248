// Writers that share no code with the readers, for the round trips.
import type { Format } from "mwis-dd";

export interface Sample {
  readonly labels: readonly string[];
  readonly weights: readonly string[];
  /** Distinct, with the lower vertex first, sorted. */
  readonly edges: readonly (readonly [number, number])[];
}

interface Writer {
  readonly format: Format;
  /** What the file can hold; where it has no labels, the id of its first vertex. */
  readonly labels: "kept" | 0 | 1;
  readonly weights: boolean;
  write(sample: Sample): string | Uint8Array;
  /** A node table to go with it. */
  table?(sample: Sample): string;
}

const lines = (...rows: (string | readonly string[])[]) => `${rows.flat().join("\n")}\n`;
const sizes = ({ labels, edges }: Sample) => `${labels.length} ${edges.length}`;
const pairs = ({ edges }: Sample, prefix = "") =>
  edges.map(([a, b]) => `${prefix}${b + 1} ${a + 1}`);
const preamble = (s: Sample) =>
  lines(
    `p edge ${sizes(s)}`,
    s.weights.map((w, v) => `n ${v + 1} ${w}`),
  );
const cell = (text = "") => `"${text.replaceAll('"', '""')}"`;
const escaped = (text = "") => text.replace(/[^\w ]/gu, (c) => `&#${c.codePointAt(0)};`);
const binary = (value: number, width: number) => value.toString(2).padStart(width, "0");
const matrixOf = ({ labels, edges }: Sample) =>
  labels.map((_, a) =>
    labels.map((_, b) =>
      Number(edges.some(([u, v]) => u === Math.min(a, b) && v === Math.max(a, b))),
    ),
  );

function sixBits(size: number, bits: string): string {
  const all = (size < 63 ? binary(size, 6) : `111111${binary(size, 18)}`) + bits;
  return String.fromCharCode(
    ...(all.match(/.{1,6}/g) ?? []).map((six) => 63 + Number.parseInt(six.padEnd(6, "0"), 2)),
  );
}

export const writers: Readonly<Record<string, Writer>> = {
  DIMACS: {
    format: "dimacs",
    labels: 1,
    weights: true,
    write: (s) => preamble(s) + lines(pairs(s, "e ")),
  },
  "DIMACS binary": {
    format: "dimacs-binary",
    labels: 1,
    weights: true,
    write(s) {
      const rows = s.labels.map((_, row) => Buffer.alloc((row >> 3) + 1));
      for (const [a, b] of s.edges) rows[b][a >> 3] |= 128 >> (a % 8);
      return Buffer.concat([Buffer.from(`${preamble(s).length}\n${preamble(s)}`), ...rows]);
    },
  },
  PACE: {
    format: "pace",
    labels: 1,
    weights: false,
    write: (s) => lines(`p td ${sizes(s)}`, pairs(s)),
  },
  METIS: {
    format: "metis",
    labels: 1,
    weights: false,
    write: (s) =>
      lines(
        sizes(s),
        matrixOf(s).map((row) => row.flatMap((bit, v) => (bit ? [v + 1] : [])).join(" ")),
      ),
  },
  "weighted METIS": {
    format: "metis",
    labels: 1,
    weights: true,
    write: (s) =>
      lines(
        `${sizes(s)} 11`,
        matrixOf(s).map((row, u) =>
          [s.weights[u], ...row.flatMap((bit, v) => (bit ? [v + 1, 2] : []))].join(" "),
        ),
      ),
  },
  "Matrix Market": {
    format: "matrix-market",
    labels: 1,
    weights: false,
    write: (s) =>
      lines(
        "%%MatrixMarket matrix coordinate pattern symmetric",
        `${s.labels.length} ${sizes(s)}`,
        pairs(s),
      ),
  },
  graph6: {
    format: "graph6",
    labels: 0,
    weights: false,
    write: (s) =>
      lines(
        sixBits(
          s.labels.length,
          matrixOf(s)
            .flatMap((row, v) => row.slice(0, v))
            .join(""),
        ),
      ),
  },
  sparse6: {
    format: "sparse6",
    labels: 0,
    weights: false,
    write({ labels, edges }) {
      const width = (labels.length - 1).toString(2).length;
      const steps = edges
        .toSorted((x, y) => x[1] - y[1])
        .map(([a, b]) => `0${binary(b, width)}0${binary(a, width)}`);
      // Each edge jumps to its higher end, unless it is there already.
      const bits = steps
        .map((step, at) =>
          steps[at - 1]?.startsWith(step.slice(0, width + 1)) ? step.slice(width + 1) : step,
        )
        .join("");
      const padding = (6 - (bits.length % 6)) % 6;
      const wouldLoop =
        Math.max(0, ...edges.flat()) === labels.length - 2 && labels.length === 2 ** width;
      return lines(
        `:${sixBits(labels.length, bits + (wouldLoop ? "011111" : "111111").slice(0, padding))}`,
      );
    },
  },
  GML: {
    format: "gml",
    labels: "kept",
    weights: true,
    write: (s) =>
      lines(
        "graph [",
        s.edges.map(([a, b]) => `edge [ source ${a} target ${b} ]`),
        s.labels.map(
          (label, v) => `node [ id ${v} label "${escaped(label)}" weight ${s.weights[v]} ]`,
        ),
        "]",
      ),
  },
  Pajek: {
    format: "pajek",
    labels: "kept",
    weights: false,
    write: (s) =>
      lines(
        `*Vertices ${s.labels.length}`,
        s.labels.map((label, v) => `${v + 1} "${label}" 0.5 0.5`),
        "*Edges",
        pairs(s),
      ),
  },
  GraphML: {
    format: "graphml",
    labels: "kept",
    weights: true,
    write: (s) =>
      lines(
        '<graphml><key id="w" for="node" attr.name="weight"/><graph>',
        s.labels.map(
          (label, v) => `<node id="${escaped(label)}"><data key="w">${s.weights[v]}</data></node>`,
        ),
        s.edges.map(
          ([a, b]) => `<edge source="${escaped(s.labels[a])}" target="${escaped(s.labels[b])}"/>`,
        ),
        "</graph></graphml>",
      ),
  },
  JSON: {
    format: "json",
    labels: "kept",
    weights: true,
    write({ labels, weights, edges }) {
      const nodes = labels.map(
        (label, v) => `{"id": ${JSON.stringify(label)}, "weight": ${weights[v]}}`,
      );
      const links = edges.map(([a, b]) => ({ source: labels[a], target: labels[b] }));
      return lines(`{"nodes": [${nodes}],`, `"links": ${JSON.stringify(links)}}`);
    },
  },
  "labelled matrix": {
    format: "csv",
    labels: "kept",
    weights: false,
    write: (s) =>
      lines(
        `,${s.labels.map(cell)}`,
        matrixOf(s).map((row, v) => `${cell(s.labels[v])},${row}`),
      ),
  },
  "edge and node tables": {
    format: "csv",
    labels: "kept",
    weights: true,
    write: (s) =>
      lines(
        "Source;Target",
        s.edges.map(([a, b]) => `${cell(s.labels[a])};${cell(s.labels[b])}`),
      ),
    table: (s) =>
      lines(
        "Id;Weight",
        s.labels.map((label, v) => `${cell(label)};${s.weights[v].replace(".", ",")}`),
      ),
  },
  "edge list and weights": {
    format: "edge-list",
    labels: 1,
    weights: true,
    write: (s) => lines(`${s.labels.length}`, `${s.edges.length}`, pairs(s)),
    table: (s) => lines(s.weights),
  },
};
