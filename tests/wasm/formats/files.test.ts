import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { readGraph, readGraphs } from "mwis-dd";
import { describe, expect, test } from "vitest";
import { describeGraph, read } from "./describe.js";

const dimacs = "p edge 2 1\ne 1 2\n";
const zipOf = (files: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])),
    { level: 0 },
  );

describe("encodings", () => {
  test("Windows-1252 is read with a warning", async () => {
    expect(await read(Buffer.from("caf\xe9 \x80uro\n", "latin1"))).toBe(
      "café €uro | café-€uro ! the text is not UTF-8, so it was read as Windows-1252",
    );
  });

  test("a stray byte does not spoil the UTF-8 around it", async () => {
    const mixed = Buffer.concat([Buffer.from("é 猫\n"), Buffer.from("\xe9 b\n", "latin1")]);
    expect(await read(mixed)).toContain("é 猫 b | é-猫 é-b ! the text is not UTF-8");
  });

  test("UTF-16 needs no byte-order mark", async () => {
    expect(await read(Buffer.from(dimacs, "utf16le"))).toBe("1 2 | 1-2");
  });

  test("XML may declare its encoding", async () => {
    const xml =
      '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="\xb3"/></graph></graphml>';
    expect(await read(Buffer.from(xml, "latin1"))).toBe("ł |");
  });

  test("a word processor's spaces and minus signs are plain ones", async () => {
    expect(await read("p edge 1 0\nn\u00a01\u00a0\u22125\n")).toBe("1:-5 |");
  });
});

describe("one input", () => {
  test("may be a file, a blob or a buffer", async () => {
    expect((await readGraph(new File([dimacs], "a.txt"))).name).toBe("a.txt");
    expect(await read(await new Blob([dimacs]).arrayBuffer())).toBe("1 2 | 1-2");
  });

  test("is read in the format that the user names", async () => {
    expect(await read("3 1\n3\n\n1\n")).toBe("1 2 3 | 1-3");
    await expect(read("3 1\n3\n\n1\n", { format: "edge-list" })).rejects.toThrow("line 2");
  });

  test("may be gzip in several members, and padded", async () => {
    const members = [gzipSync("p edge 3 2\ne 1 2\n"), gzipSync("e 2 3\n"), Buffer.alloc(20)];
    expect(await read(Buffer.concat(members))).toBe("1 2 3 | 1-2 2-3");
  });

  const altered = gzipSync(dimacs, { level: 0 });
  altered[altered.indexOf("e 1 2") + 2] = 0x32;
  const megabyte = gzipSync(Buffer.alloc(1 << 20, "c"));
  test.each([
    [" \r\n", "the file is empty"],
    [gzipSync(dimacs).subarray(0, -3), "gzip data is damaged"],
    [gzipSync(""), "the file is empty"],
    [Buffer.concat([gzipSync(dimacs), gzipSync(dimacs).subarray(0, 11)]), "gzip data is damaged"],
    [altered, "gzip data is damaged"],
    [Buffer.concat(Array(257).fill(megabyte)), "limit of 256 MB"],
    [zipOf({ a: dimacs }).subarray(0, -10), "zip data is damaged"],
    [zipOf({ "notes.txt": "12\n" }), "the archive holds no graph"],
    [zipOf({ "content.xml": "<x/>" }), "save it as xlsx or CSV"],
    [
      zipOf(Object.fromEntries(Array.from({ length: 10_001 }, (_, at) => [at, ""]))),
      "limit of 10,000",
    ],
    ["BZh91AY&SY", "bzip2 data is damaged"],
    ["Rar!\x1a", "RAR format is not opened"],
  ])("refusal %#", async (content, cause) => {
    await expect(readGraph(content)).rejects.toThrow(cause);
    expect(await read(dimacs)).toBe("1 2 | 1-2");
  });
});

describe("a batch", () => {
  test("skips a zip's stray files, and loses nothing to a bad one", async () => {
    const zip = Buffer.from(
      zipOf({
        "set/.DS_Store": "\0\0\0\x01Bud1",
        "set/README": "Graphs here\n",
        "set/optima.txt": "12\r\n13\r\n11\r\n",
        "set/times.csv": "file,seconds\na,0.5\nb,0.7\n",
        "set/bad.clq": "p edge 2 1\ne 1 3\n",
        "set/altered.clq": "p edge 9 1\ne 8 9\n",
        "set/good.clq.gz": gzipSync(dimacs),
      }),
    );
    zip[zip.indexOf("e 8 9") + 2] = 0x37;
    const { graphs, refused, skipped } = await readGraphs([
      zip,
      { name: "stray", content: "12\n" },
    ]);
    expect(graphs.map(({ name }) => name)).toEqual(["set/good.clq.gz"]);
    expect(skipped).toEqual(["set/.DS_Store", "set/README", "set/optima.txt", "set/times.csv"]);
    expect(refused).toEqual([
      { name: "set/bad.clq", message: expect.stringContaining("line 2: vertex 3") },
      { name: "set/altered.clq", message: expect.stringContaining("damaged") },
      { name: "stray", message: expect.stringContaining("format") },
    ]);
  });

  test("has a graph for each line of graph6", async () => {
    const input = { name: "many.g6", content: ">>graph6<<A_\nB?\n\nDQ\n:An\n" };
    const { graphs, refused } = await readGraphs([input]);
    expect(graphs.map((graph) => `${graph.name}: ${describeGraph(graph)}`)).toEqual([
      "graph 1 of many.g6: 0 1 | 0-1",
      "graph 2 of many.g6: 0 1 2 |",
      "graph 4 of many.g6: 0 1 | 0-1",
    ]);
    expect(refused[0]?.message).toContain("line 4");
    expect(await read(input)).toContain("one of 4 graphs");
  });

  test("pairs each node table with its edge table", async () => {
    const edges = "Source,Target\na,b\n";
    const nodes = (weight: number) => `Id,Weight\na,${weight}\nb,1\n`;
    const batch = await readGraphs([
      { name: "north_nodes.csv", content: nodes(2) },
      { name: "south_nodes.csv", content: nodes(3) },
      { name: "south-edges.csv", content: edges },
      { name: "north-edges.csv", content: edges },
      zipOf({ "x/roads.csv": edges, "x/towns.csv": nodes(4), "y/roads.csv": edges }),
    ]);
    expect(batch.graphs.map(({ weights }) => weights?.[0])).toEqual([3, 2, 4, undefined]);
    expect([...batch.refused, ...batch.skipped]).toEqual([]);
  });

  test("gives its graphs distinct names", async () => {
    const { graphs } = await readGraphs([zipOf({ a: dimacs }), zipOf({ a: dimacs })]);
    expect(graphs.map(({ name }) => name)).toEqual(["a", "(2) a"]);
  });
});
