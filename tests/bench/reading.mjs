import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateGraph, writeGraph } from "mwis-dd";
import { Random } from "../support/random.mjs";
import { scratch } from "../support/scratch.mjs";
import { figure, printTable, whole } from "./table.mjs";

const timings = 5;
const items = 100_000;

/**
 * Each timing has a process of its own, whose peak memory is then that of one reading.
 * @param {string} text
 * @param {import("mwis-dd").ReadOptions} [options]
 */
function measure(text, options = {}) {
  const file = join(scratch("reading"), "input");
  writeFileSync(file, text);
  const script = fileURLToPath(new URL("read-once.mjs", import.meta.url));
  const probe = new URL("peak-memory.mjs", import.meta.url).href;
  const runs = Array.from({ length: timings }, () => {
    const { status, output } = spawnSync(
      process.execPath,
      ["--import", probe, script, file, JSON.stringify(options)],
      {
        stdio: ["ignore", "pipe", "inherit", "pipe"],
        encoding: "utf8",
      },
    );
    if (status !== 0) throw new Error("the file was not read");
    return { ...JSON.parse(output[1] ?? ""), peak: (Number(output[3]) * 1024) / 1e6 };
  });
  return {
    ...runs.sort((a, b) => a.seconds - b.seconds)[timings >> 1],
    megabytes: Buffer.byteLength(text) / 1e6,
  };
}

/** @param {import("mwis-dd").Graph} graph */
const edgeLines = async (graph) => {
  const dimacs = await writeGraph(graph);
  return dimacs.slice(dimacs.indexOf("\ne ") + 1);
};

/**
 * With the vertices that make about 100 MB at an average degree of 20.
 * @type {[string, number, (graph: import("mwis-dd").Graph) => Promise<string>][]}
 */
const files = [
  ["DIMACS", 600_000, (graph) => writeGraph(graph)],
  ["Edge list", 700_000, async (graph) => (await edgeLines(graph)).replaceAll("e ", "")],
  [
    "CSV of ids",
    700_000,
    async (graph) => `source,target\n${(await edgeLines(graph)).replace(/e (\d+) /g, "$1,")}`,
  ],
  [
    "CSV of names",
    350_000,
    async (graph) =>
      `source,target,score\n${(await edgeLines(graph)).replace(/e (\d+) (\d+)/g, '"gene $1","gene $2",0.5')}`,
  ],
  [
    "GraphML",
    200_000,
    (graph) =>
      writeGraph(
        {
          ...graph,
          labels: Array.from({ length: graph.vertices }, (_, at) => (at ? `n${at}` : "🙂")),
        },
        "graphml",
      ),
  ],
  ["Node-link JSON", 250_000, (graph) => writeGraph(graph, "json")],
];

/** @type {[string, string, string[], (random: Random) => (string | number)[]][]} */
const tables = [
  [
    "Bookings",
    "room,crew,start,end",
    ["same:room+overlap:start,end", "same:crew+overlap:start,end"],
    (random) => {
      const start = Date.UTC(2026, 0, 1) + random.between(0, 365 * 96) * 900_000;
      const times = [start, start + random.between(2, 32) * 900_000].map((time) =>
        new Date(time).toISOString().slice(0, 16),
      );
      return [`room ${random.between(1, 20)}`, `crew ${random.between(1, 30)}`, ...times];
    },
  ],
  [
    "Sites",
    "x,y",
    ["near:x,y,5"],
    (random) => [0, 0].map(() => (1000 * random.fraction()).toFixed(2)),
  ],
];

export async function reading() {
  const rows = [];
  for (const [format, size, write] of files) {
    const graph = await generateGraph({ vertices: size, density: 20 / size, packed: true });
    const { vertices, edges, megabytes, seconds, peak } = measure(await write(graph));
    const figures = [megabytes, seconds, megabytes / seconds, peak / megabytes].map(figure);
    rows.push([format, whole(vertices), whole(edges), ...figures]);
  }
  printTable(
    "Reading",
    "`readGraph` with `packed`, from bytes in memory to the graph, on random graphs. The median of " +
      `${timings} new processes; the memory is the whole process's peak, with the file itself.`,
    ["Format", "Vertices", "Edges", "MB", "Seconds", "MB/s", "Memory / file"],
    rows,
  );

  printTable(
    "Conflicts",
    `The same for tables of ${whole(items)} random items, whose edges come from \`--conflict\`.`,
    ["Table", "Rules", "Edges", "Seconds"],
    tables.map(([name, columns, conflict, cellsOf]) => {
      const random = new Random(1);
      const lines = Array.from(
        { length: items },
        (_, at) => `item ${at},${cellsOf(random)},${random.between(1, 200)}\n`,
      );
      const { edges, seconds } = measure(`item,${columns},weight\n${lines.join("")}`, { conflict });
      return [
        name,
        conflict.map((rule) => `\`${rule}\``).join(" or "),
        whole(edges),
        figure(seconds),
      ];
    }),
  );
}
