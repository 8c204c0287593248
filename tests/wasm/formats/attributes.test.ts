import { readGraph, writeGraph } from "mwis-dd";
import { describe, expect, test } from "vitest";
import { read } from "./describe.js";

describe("GML", () => {
  test.each([
    [
      'Creator "a [b]\n c"\n# remark\nGraph\n[ edge [source 2 target 1] edge[source 2 target 3] node [id 1 graphics [ weight 9 line [ x 1 ] ]] node [id 2] node [id 3] ]',
      "1 2 3 | 1-2 2-3",
    ],
    [
      'graph [ node [ id 0 label "&#233;&#xE9;&eacute; &amp;lt; &no;" weight "2.5" ] ]',
      "ééé &lt; &no;:2.5 |",
    ],
    ['graph [ NODE [ ID 1 LABEL "a" ] NODE [ ID 2 ] EDGE [ SOURCE 1 TARGET 2 ] ]', "a 2 | a-2"],
    [
      'graph [ node [ ID 2 id 1 Label "z" label "a" ] node [ id 2 ID 1 ] node [ id 3 ] edge [ source 1 target 3 Source "survey" Target 2 ] ]',
      "a 2 3 | a-3",
    ],
    [
      'graph [ node [ id 0 label "x" ] node [ id 1 label "x" ] ]',
      "0 1 | ! some vertices share a label, so all are called by their ids",
    ],
    [
      "graph [ node [id 1] node [id 2] edge [source 1 target 2 value 5] ]",
      "1 2 | 1-2 ! 1 edge weight was ignored",
    ],
    ["graph [ node [id 1] ] graph [ node [id 2] ]", "1 | ! 1 further graph was ignored"],
  ])("reading %#", async (text, expected) => expect(await read(text)).toBe(expected));

  test.each([
    ["graph [\nedge [ source 1 target 2 ]\n]", 'line 2: no node has the id "1"'],
    ["graph [ node [ id 1 ]\rnode [ id 1 ] ]", 'line 2: the vertex "1" is listed twice'],
    ["graph [\r\nnode [ id 1 weight NAN ] ]", "line 2: the weight"],
    ["graph [ node [ id 1 ]", "a list is never closed"],
    ['graph [\nnode [ label "a ]\n]', "line 2: a quotation mark is never closed"],
    [`graph [ ${"a [ ".repeat(100)}`, "limit of 100 levels"],
  ])("refusal %#", (text, cause) => expect(readGraph(text)).rejects.toThrow(cause));
});

describe("DOT", () => {
  test.each([
    ["graph { a -- b -- c; d }", "a b c d | a-b b-c"],
    ['/* x -- y */\n# 1\nStrict DiGraph "my {graph}" // z\n{ rankdir=LR a:p:n->b }', "a b | a-b"],
    [
      'graph G { 007--7 -1.5 -- "7" 7 [weight=0.10000000000000001] }',
      "007 7:0.10000000000000001 -1.5 | 007-7 7--1.5 ! 2 vertices have no weight and got weight 1",
    ],
    [
      "graph { {a b} -- subgraph s { c; {d} } subgraph s { e } -- f }",
      "a b c d e f | a-c a-d b-c b-d c-f d-f e-f",
    ],
    [
      "graph { a node [weight=2] b { node [weight=3] c a } d; e, f [x=1][weight=1e-2] }",
      "a b:2 c:3 d:2 e:0.01 f:0.01 | ! 1 vertex has no weight and got weight 1",
    ],
    [
      'graph { "say \\"hi\\"" -- "a" + "b\\\nc"; é [label=<<b>x -- y</b>>] "node" }',
      'say "hi" abc é node | say "hi"-abc',
    ],
    ["graph { edge [color=red] a -- b [weight=9] }", "a b | a-b ! 1 edge weight was ignored"],
    ['graph {\n\tgraph [bb="0,0,9,9"];\n\ta -- b;\n}', "a b | a-b"],
    ["graph { a } graph { b }", "a | ! 1 further graph was ignored"],
    ["graph theory {}\ntheory proof {}\n", "graph theory proof | graph-theory theory-proof"],
  ])("reading %#", async (text, expected) => expect(await read(text)).toBe(expected));

  test.each([
    ["graph {\na -- b\n", '"}" is missing; the file may be truncated'],
    ["graph {\nNew-York -- b }", 'line 2: the name "New-York" needs quotation marks'],
    ["graph {\na -- ; }", 'line 2: expected a name, but found ";"'],
    ["graph {\na [weight=heavy] }", "line 2: the weight"],
    [`graph ${"{".repeat(101)}`, "limit of 100 levels"],
  ])("refusal %#", (text, cause) => expect(readGraph(text)).rejects.toThrow(cause));
});

describe("GEXF", () => {
  const gexf = (body: string) =>
    `<?xml version="1.0"?>\n<!-- x --><gexf><graph>${body}</graph></gexf>`;

  test("the attributes of nodes and of edges are kept apart", async () => {
    const text = gexf(`<attributes class="node">
      <attribute id="0" title="weight"><default>2</default></attribute></attributes>
      <attributes class="edge"><attribute id="0" title="km"><default>8</default></attribute></attributes>
      <nodes><node id="1" label="a"><nodes><node id="2" label="b"/></nodes>
      <attvalues><attvalue for="0" value="5"/></attvalues></node></nodes>
      <edges><edge source="1" target="2" weight="3"><attvalues><attvalue for="0" value="9"/></attvalues></edge></edges>`);
    expect(await read(text)).toBe("a:5 b:2 | a-b ! 1 edge weight was ignored");
    expect(await read(text, { labelColumn: "id" })).toContain("1:5 2:2 | 1-2");
  });

  test("times are said to be ignored", async () => {
    expect(await read(gexf('<nodes><node id="a" start="2001"/></nodes>'))).toContain("times were");
  });
});

test("Pajek's coordinates are kept if every vertex has them", async () => {
  const coordinatesOf = async (second: string) =>
    (await readGraph(`*Vertices 2\n${second}\n1 "a" 0.1 0.2 0.5\n*Edges\n1 2\n`)).coordinates;
  expect(await coordinatesOf('2 "b c" 0.9 1 box')).toEqual([0.1, 0.2, 0.9, 1]);
  expect(await coordinatesOf('2 "b c" box')).toBeUndefined();
  // NetworkX writes zeros for a graph that has none.
  expect((await readGraph("*Vertices 2\n1 a 0.0 0.0\n2 b 0.0 0.0\n")).coordinates).toBeUndefined();
});

const towns = [
  { id: 1, town: "Ayr", cost: 2.5, kind: "port", x: 0, y: -1.5 },
  { id: 2, town: "Ely", cost: 7, kind: "port", x: 30, y: 4 },
];
type Town = (typeof towns)[number];
const each = (write: (town: Town) => string) => towns.map(write).join("\n");
const fields = ({ town, cost, kind }: Town, write: (name: string, value: unknown) => string) =>
  Object.entries({ town, cost, kind })
    .map(([name, value]) => write(name, value))
    .join(" ");

describe.each(
  Object.entries({
    graphml: `<graphml><graph>${each((at) => `<node id="${at.id}">${fields(at, (name, value) => `<data key="${name}">${value}</data>`)}<data key="d6"><y:ShapeNode><y:Geometry x="${at.x}" y="${at.y}"/></y:ShapeNode></data></node>`)}<edge source="1" target="2"/></graph></graphml>`,
    gexf: `<gexf><graph>${each((at) => `<node id="${at.id}">${fields(at, (name, value) => `<attvalue for="${name}" value="${value}"/>`)}<viz:position x="${at.x}" y="${at.y}"/></node>`)}<edge source="1" target="2"/></graph></gexf>`,
    gml: `graph [ ${each((at) => `node [ id ${at.id} ${fields(at, (name, value) => `${name} "${value}"`)} graphics [ x ${at.x} y ${at.y} ] ]`)} edge [ source 1 target 2 ] ]`,
    dot: `graph { ${each((at) => `${at.id} [${fields(at, (name, value) => `${name}="${value}"`)} pos="${at.x},${at.y}!"]`)} 1 -- 2 }`,
    json: JSON.stringify({ nodes: towns, links: [{ source: 1, target: 2 }] }),
  }),
)("the attributes of %s", (format, text) => {
  test("give labels and weights when they are named", async () => {
    expect(await read(text)).toBe("1 2 | 1-2");
    const options = { labelColumn: "town", weightColumn: "cost" };
    expect(await read(text, options)).toBe("Ayr:2.5 Ely:7 | Ayr-Ely");
    await expect(read(text, { labelColumn: "name" })).rejects.toThrow(/no label column.*"town"/);
    await expect(read(text, { labelColumn: "kind" })).rejects.toThrow('"port" occurs twice');
  });

  test("give coordinates, which survive being written", async () => {
    const graph = await readGraph(text);
    expect(graph).toMatchObject({ source: { format }, coordinates: [0, -1.5, 30, 4] });
    for (const target of ["graphml", "json"] as const) {
      const again = await readGraph(await writeGraph(graph, target));
      expect(again.coordinates).toEqual(graph.coordinates);
    }
  });
});
