import { generateGraph, readGraph, writeGraph } from "mwis-dd";
import { figure, printTable, whole } from "./table.mjs";

const timings = 5;

/** Vertices for about 10 and 100 MB, at an average degree of 20. */
const sizes = [68_000, 600_000];

/** @param {Uint8Array} bytes */
async function medianSeconds(bytes) {
  const seconds = [];
  for (let round = 0; round <= timings; round++) {
    const start = performance.now();
    await readGraph(bytes, { packed: true });
    if (round > 0) seconds.push((performance.now() - start) / 1000);
  }
  return seconds.sort((a, b) => a - b)[timings >> 1];
}

export async function reading() {
  const rows = [];
  for (const vertices of sizes) {
    const graph = await generateGraph({ vertices, density: 20 / vertices, packed: true });
    const dimacs = await writeGraph(graph);
    const edgeList = dimacs.slice(dimacs.indexOf("\ne ") + 1).replaceAll("e ", "");
    for (const [format, text] of Object.entries({ DIMACS: dimacs, "Edge list": edgeList })) {
      const bytes = new TextEncoder().encode(text);
      const megabytes = bytes.length / 1e6;
      const seconds = await medianSeconds(bytes);
      const counts = [vertices, graph.edges.length / 2].map(whole);
      rows.push([format, ...counts, ...[megabytes, seconds, megabytes / seconds].map(figure)]);
    }
  }
  printTable(
    "Reading",
    "`readGraph` with `packed`, from bytes in memory to the graph, on weighted random graphs. " +
      `The median of ${timings} timings after a warm-up.`,
    ["Format", "Vertices", "Edges", "MB", "Seconds", "MB/s"],
    rows,
  );
}
