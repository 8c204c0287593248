import { readGraph } from "mwis-dd";
import { describe, expect, test } from "vitest";
import { read } from "../formats/describe.js";

const path = "a b c | a-b b-c";

describe("edge tables", () => {
  test.each([
    ["Source,Target\na,b\nb,c\n", path],
    ["a|b\nb|c", path],
    ['sep=;\r\n Source ; Target\r\n\r\na ; "b"\r\n;\r\nb;c;\r\n', path],
    [
      "# remark, with a comma\nid,to_node,From Node\n1,b,a\n2,c,b\n",
      `${path} ! 1 column was left out: "id"`,
    ],
    ["Gene A\tGene B\nx y\tz\n", "x y z | x y-z"],
    ['from,to\n"1,""x""\n2",a\n', '1,"x"\n2 a | 1,"x"\n2-a'],
    ["from,to\n007,7\n", "007 7 | 007-7"],
    ["source,target\n#one,#two\n", "#one #two | #one-#two"],
    ["from,to\né x,a\ne\u0301\u00a0x,b\n", "é x a b | é x-a é x-b"],
    ["```csv\nSource,Target\na,b\nb,c\n```\n", path],
    ["v1,v2\nv2,v3\n", "v1 v2 v3 | v1-v2 v2-v3"],
    ["Source,Target,Weight\na,b,5\nb,c,7\n", `${path} ! 2 edge weights were ignored`],
    ["My graph,\n,\nSource,Target\na,b\nb,c\n", `${path} ! 1 row was skipped as a title`],
  ])("%j", async (text, expected) => expect(await read(text)).toBe(expected));

  test.each([
    ["Person,Friend\na,b\nb,c\nc,a\n", "a b c | a-b a-c b-c ! line 1 was read as a header"],
    ["one;two\n1;2\n", "1 2 | 1-2 ! line 1 was read as a header"],
    ["Source,Target\nLee,a\nlee.,b\n", 'nearly like another, such as "Lee" and "lee."'],
    ["Source,Target\n1,x\n1.0,y\n", 'nearly like another, such as "1" and "1.0"'],
    ["Source,Target\n1,2\n3,tbd\n", 'a word among numbers, such as "tbd"'],
    ["Source,Target\n", "| ! the table has no rows"],
    ["x,y\nc,d\n", "x y c d | x-y c-d ! line 1 was read as an edge"],
    ["0,1\n1,2\n2,3\n3,1\n", "0 1 2 3 | 0-1 1-2 1-3 2-3 ! line 1 was read as an edge"],
    ["Source,Target\na,b\nc,\n", "a b c | a-b ! 1 row names only one vertex"],
    ["Source,Target\na,b\nSource,Target\nb,c\nTotal,\n", `${path} ! 2 rows were skipped`],
  ])("%j warns", async (text, expected) => expect(await read(text)).toContain(expected));

  test.each([
    ['Source,Target\n"a\nb",c\n"d,e\n', "line 4: a quotation mark"],
    ["Source,Target\na,b\nc", "line 3: the second vertex of an edge is missing"],
    ["Source,Weight\na,1\nb,2\n", "lists vertices but no edges"],
    [",a,b,c,Note\na,0,1,0,p\nb,1,0,1,q\nc,0,1,0,r\n", "not square"],
    ["Id,Weight\na,1\nb,2\n", "lists vertices but no edges"],
    ["0,1,0,0,1\n1,0,1,0,0\n0,1,0,1,0\n", "not square"],
    [",a,b,c\na,0,1,0\nb,1,0,?\nc,0,1,0\n", 'line 3: expected a number, but found "?"'],
  ])("%j is refused", (text, cause) => expect(readGraph(text)).rejects.toThrow(cause));

  test("an endless row is refused", async () => {
    const text = `Source,Target\n"${"a,b\n".repeat(3_000_000)}`;
    await expect(readGraph(text)).rejects.toThrow("line 2: the row is past the limit");
  });

  test.each([",", "\t", " "])("odd rows far down a large table count, with %j", async (gap) => {
    const rows = Array.from({ length: 30_000 }, (_, at) => `"é${at}"${gap}é${at + 1}`);
    const odd = [`e\u03011${gap}"x y"`, `from${gap}to`, "# remark", `lone${gap}""`, `é7${gap}é7`];
    for (const [at, row] of odd.entries()) rows.splice(29_000 - 5000 * at, 0, row);
    const graph = await readGraph(`from${gap}to\r\n${rows.join("\r\n")}\r\n`);
    expect([graph.vertices, graph.edges.length, graph.loops]).toEqual([30_003, 30_001, [7]]);
    await expect(readGraph(`from${gap}to\n${rows.join("\n")}\ncut`)).rejects.toThrow("line 30007");
  });

  test("a table of over a megabyte loses no row", async () => {
    const rows = Array.from({ length: 60_000 }, (_, at) => `"v,${at}","v,${at + 1}"\n`);
    const graph = await readGraph(`Source,Target\n${rows.join("")}`, { packed: true });
    expect([graph.vertices, graph.edges.length]).toEqual([60_001, 120_000]);
  });
});

test.each([
  ["0 1 0\n1 0 1\n0 1 0\n", "1 2 3 | 1-2 2-3"],
  ["0.0e+00,1.0e+00\n1.0e+00,0.0e+00\n", "1 2 | 1-2"],
  ["name;c;b;a\na;;x;\nb;x;;x\nc;;x;\n", path],
  ["a,b,c\n0,1,0\n1,0,1\n0,1,0\n", path],
  [
    ",,a,b,c,Total\n,a,0,1,0,1\n,b,1,0,1,2\n,c,0,1,0,1\n,Total,1,2,1,4\n",
    `${path} ! 1 column was left out: "Total"`,
  ],
  ["Year,2020\n0,1,0\n1,0,1\n0,1,0\n", "1 2 3 | 1-2 2-3 ! 1 row was skipped as a title"],
  ["0,1,2\n0,1,0\n1,0,1\n0,1,0\n", "0 1 2 | 0-1 1-2"],
  ["3\n0 1 0\n1 0 1\n0 1 0\n", "1 2 3 | 1-2 2-3 ! 1 row was skipped as a title"],
  ["a,0,1,0\nb,1,0,1\nc,0,1,0\n", path],
  ["Roads\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", `${path} ! 1 row was skipped as a title`],
  [
    "0;2,5;0\n2,5;0;4\n0;4;0\n",
    "1 2 3 | 1-2 2-3 ! the entries were read as edges, and their weights ignored",
  ],
  [
    "1,1,0\n0,0,1\n0,0,0\n",
    "1* 2 3 | 1-2 2-3 ! 2 edges are listed at one end only: the file is not symmetric; all were kept",
  ],
])("the adjacency matrix %j", async (text, expected) => expect(await read(text)).toBe(expected));

describe("weights files", () => {
  const edges = "# a path\n1 2\n2 3\n";
  const weigh = (weightsFile: string, options = {}) => read(edges, { weightsFile, ...options });

  test.each([
    ["5\n0.5\n-2\n", "1:5 2:0.5 3:-2 |"],
    ["weight\n1,5\n1,25\n7\n", "1:1.5 2:1.25 3:7 |"],
    ["5 6 7", "1:5 2:6 3:7 |"],
    ["6\n6\n7\n8\n9\n", "1:6 2:6 3:7 4:8 5:9 | 1-2 2-3 ! no edge names 0 or 5"],
    ["3,1,2\n7,5,6\n", "1:5 2:6 3:7 |"],
    ["Id,Weight\n1,5\n2,6\n3,7\nMean,6\nTotal,18\n", "1:5 2:6 3:7 | 1-2 2-3 ! 2 rows were skipped"],
    ["# remark\n3 7\n1\t5\n2  6\n", "1:5 2:6 3:7 |"],
    ["3,7\n1,5\n2,6\n", "1:5 2:6 3:7 |"],
    ["n 1 5\nn 2 6\nn 3 7\n", "1:5 2:6 3:7 |"],
    ["Year,2020\nId,Weight\n1,5\n2,6\n3,7\n", "1:5 2:6 3:7 |"],
    ["id,cost\n1,5\n2,6\n3,7\n", "1:5 2:6 3:7 |"],
    ["Weight;Name;Id\n1.234,5;x;1\n1.000;y;2\n1 000 000;z;3\n", "1:1234.5 2:1000 3:1000000 |"],
    ['Id,Weight\n1,"1,234.5"\n2,"1,000"\n3,\u22122\n', "1:1234.5 2:1000 3:-2 |"],
    ["Id,Weight\n1,5\n2,6\n3,7\nTotal,18\n", "1:5 2:6 3:7 | 1-2 2-3 ! 1 row was skipped"],
    ["Id,Weight\n0,4\n2,6\n", "0:4 1 2:6 3 | 1-2 2-3 ! 1 vertex occurs only among the weights"],
    ["Id,Weight\n1,5\n2,\n", "2 vertices have no weight and got weight 1"],
    ["Id,Age\n1,5\n2,6\n", "1 2 3 | 1-2 2-3 ! the weights file has no weight column"],
  ])("%j", async (text, expected) => expect(await weigh(text)).toContain(expected));

  test.each([
    ["5\n6\n", "it lists 2 weights, but the graph has 3 vertices"],
    ["1 5\n2 NaN\n", 'line 2: the weight "NaN" is not a finite number'],
    ["x 5\ny 6\n", "none of its labels is a vertex"],
    ['Id,Weight\n1,"1,234"\n', 'line 2: the number "1,234" could be a decimal or thousands'],
  ])("%j is refused", (text, cause) => expect(weigh(text)).rejects.toThrow(cause));

  test("the user can choose the column", async () => {
    const table = "Id,Kind,Age,Weight\n1,x,40,5\n2,y,50,6\n3,z,60,7\n";
    const weightsFile = { name: "nodes.csv", content: table };
    expect((await readGraph(edges, { weightsFile })).source).toMatchObject({
      weightsFrom: 'column "Weight" of nodes.csv',
      weightColumns: ["Age", "Weight"],
    });
    expect(await weigh(table, { weightColumn: "Age" })).toContain("1:40 2:50 3:60");
    await expect(weigh(table, { weightColumn: "Size" })).rejects.toThrow('"Age", "Weight"');
  });

  test("labels are matched in the column that the edges use", async () => {
    const weightsFile = "Id,Name,Weight\n1,a,5\n2,b,6\n";
    expect(await read("Source,Target\nb,a\n", { weightsFile })).toBe("b:6 a:5 | b-a");
  });

  test("they replace the graph's own weights", async () => {
    const dimacs = "p edge 2 1\nn 1 9\nn 2 9\ne 1 2\n";
    expect(await read(dimacs, { weightsFile: "2 0.5\n1 3\n" })).toBe("1:3 2:0.5 | 1-2");
  });
});
