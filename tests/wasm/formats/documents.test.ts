import { readGraph } from "mwis-dd";
import { describe, expect, test } from "vitest";
import { read } from "./describe.js";

describe("GraphML", () => {
  const graphml = (keys: string, body: string) =>
    `<graphml>${keys}<graph>\n${body}</graph></graphml>`;

  test("data is resolved through its key and the key's default", async () => {
    const keys = `<key id="weight" for="edge" attr.name="weight"/><key id="s" for="node" attr.name="size"/>
      <key id="d1" for="node" attr.name="Weight"><default>2.5</default></key>`;
    const body = `<edge source="a" target="b"><data key="weight">9</data></edge>
      <node id="a"><data key="d1"> 4 </data><data key="s">30</data></node><node id="b"/>`;
    expect(await read(graphml(keys, body))).toBe("a:4 b:2.5 | a-b ! 1 edge weight was ignored");
    expect(await read(graphml(keys, body), { weightColumn: "size" })).toContain("a:30 b |");
  });

  test("prefixes, nested graphs and undeclared ends are read", async () => {
    const text = `\n<?xml version="1.0"?><!-- <x> --><g:graphml xmlns:g="urn:g"><g:graph>
      <g:node id="a"><g:graph><g:node id="b"/></g:graph></g:node>
      <g:edge source="b" target="c"/></g:graph></g:graphml>`;
    expect(await read(text)).toBe("a b c | b-c ! 1 vertex occurs only in edges");
  });

  test("a node's key and an edge's may share an id, and keys may come last", async () => {
    const keys = `<key id="k" for="node" attr.name="weight"/><key id="k" for="edge" attr.name="length"/>`;
    const body = `<node id="a"><data key="k">4</data></node><node id="b"><data key="k">1</data></node>
      <edge source="a" target="b"><data key="k">9</data></edge>`;
    expect(await read(graphml(keys, body))).toBe("a:4 b | a-b");
    expect(await read(`<graphml><graph>${body}</graph>${keys}</graphml>`)).toBe("a:4 b | a-b");
  });

  test("outer vertices come first, and further graphs and drawings add none", async () => {
    const body = `<node id="a"><graph><node id="c"/></graph></node>
      <node id="b"><data key="art"><graph><node id="x"/></graph></data></node>
      </graph><graph><node id="z"/>`;
    expect(await read(graphml("", body))).toBe("a b c | ! 1 further graph was ignored");
  });

  test("plain edges count just where the others do", async () => {
    const run = (inside: string) =>
      `<edge source="a" target="b"/>\n<edge source="b" target="c"${inside}`;
    const weighted = run('>\n<data key="weight">2</data></edge>');
    expect(await read(graphml("", `<!-- ${run("/>")} --><node id="z"/>`))).toBe("z |");
    expect(await read(graphml("", `<node id="z"><data key="k">${run("/>")}</data></node>`))).toBe(
      "z |",
    );
    expect(await read(graphml("", weighted))).toMatch(/^a b c \| a-b b-c .* 1 edge weight was/);
    await expect(read(graphml("", `${weighted}\n<node/>`))).rejects.toThrow(
      "line 5: <node> has no id",
    );
  });

  test("a long file has no seams, whatever its characters", async () => {
    const ids = Array.from({ length: 20_000 }, (_, at) => `😀猫${at}`);
    const edges = ids.flatMap((id, at) =>
      [1, 2].map((step) => `<edge source="${id}" target="${ids[(at + step) % ids.length]}"/>`),
    );
    const nodes = ids.map((id) => `<node id="${id}"/>`).reverse();
    const graph = await readGraph(graphml("", edges.join("") + nodes.join("")));
    expect([graph.edges.length, graph.source?.warnings]).toEqual([40_000, []]);
    expect(graph.labels).toEqual(ids.toReversed());
  });

  test("a DOCTYPE is passed over, and its entities are not expanded", async () => {
    const doctype = '<!DOCTYPE graphml SYSTEM "graphml.dtd" [<!ENTITY x "y">]>';
    expect(await read(doctype + graphml("", '<node id="a"/>'))).toBe("a |");
    await expect(read(doctype + graphml("", '<node id="&x;"/>'))).rejects.toThrow("entity");
  });

  test.each([
    [graphml("", '<node id="a"/>\n<node id="a"/>'), 'line 3: the vertex "a" is listed twice'],
    [graphml("", '<edge source="a"/>'), "line 2: <edge> has no target"],
    [graphml("", '<node id="a"><data key="weight">INF</data></node>'), "line 2: the weight"],
    [graphml("", '<node id="a">'), "line 2: the XML is not well formed"],
    [graphml("", "<hyperedge/>"), "hyperedges"],
    [graphml("", "<a>".repeat(100_000)), "limit of 100 levels"],
    ['<?xml version="1.0"?><svg/>', "<svg>"],
    [graphml("", '<node id="a"/>').slice(0, -18), "may be truncated"],
  ])("refusal %#", (text, cause) => expect(readGraph(text)).rejects.toThrow(cause));
});

describe("JSON", () => {
  test.each([
    [
      '{"nodes":[{"id":1},{"id":"1"},{"id":[0,1]}],"edges":[{"source":"1","target":[0,1]}]}',
      '1 "1" [0,1] | "1"-[0,1]',
    ],
    ['{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0}]}', "a b | a-b"],
    ['{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"b","target":"a"}]}', "a b | a-b"],
    ['{"nodes":[{"id":2},{"id":0},{"id":1}],"links":[{"source":0,"target":1}]}', "2 0 1 | 0-1"],
    [
      '{"nodes":[{"id":9007199254740993,"weight":0.10000000000000001,"x":NaN}],"links":[]}',
      "9007199254740993:0.10000000000000001 |",
    ],
    ['{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b"}],[{"id":"a"}]]}', "a b | a-b"],
    [
      '{"elements":{"nodes":[{"data":{"id":"a","weight":"3"}}],"edges":[{"data":{"source":"a","target":"a"}}]}}',
      "a:3* |",
    ],
    [
      '{"elements":[{"data":{"id":"e","source":"a","target":"b"}},{"data":{"id":"a"}},{"data":{"id":"b"}}]}',
      "a b | a-b",
    ],
    ['[{"group":"nodes","data":{"id":"a","weight":2,"source":"x","target":"y"}}]', "a:2 |"],
    [
      '{"elements":{"nodes":[{"data":{"id":"(0, 1)","value":[0,1]}},{"data":{"id":"b"}}],"edges":[{"data":{"source":[0,1],"target":"b"}}]}}',
      "(0, 1) b | (0, 1)-b",
    ],
    ['{"nodes":["a","b"],"edges":[["a","b"]],"weights":[2,3]}', "a:2 b:3 | a-b"],
    ['{"nodes":["a","b"],"edges":[],"weights":{"b":3,"a":2}}', "a:2 b:3 |"],
    ['{"edges":[[0,1]],"weights":[2,3,4]}', "0:2 1:3 2:4 | 0-1"],
    ['{"n":3,"edges":[[1,3]]}', "1 2 3 | 1-3"],
    ['{"edges":[[2,1]]}', "1 2 | 1-2"],
    ['{"vertices":2,"edges":[[0,1]],"weights":[2,0.5]}', "0:2 1:0.5 | 0-1"],
  ])("%s", async (text, expected) => expect(await read(text)).toBe(expected));

  test.each([
    [
      '{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1}]}',
      "a b | a-b ! the links were read as positions",
    ],
    [
      '{"graph":[],"nodes":[{"id":2},{"id":0},{"id":1}],"links":[{"source":0,"target":1}]}',
      "2 0 1 | 2-0 ! the links",
    ],
    [
      '{"nodes":["a"],"links":[{"source":"a","target":"b","weight":5}]}',
      "a b | a-b ! 1 vertex occurs only in edges ! 1 edge weight",
    ],
  ])("%s warns", async (text, expected) => expect(await read(text)).toContain(expected));

  test.each([
    ['{"nodes":[\n{"id":1},\n{"id":2},],\n"links":[]}', "line 3: the JSON is not valid"],
    ['// remark\n{"nodes":[],"links":[]}', "line 1: the JSON is not valid"],
    ['{"nodes":[{"id":1}', "may be truncated"],
    ['{"nodes":[{"id":1}],"ties":[]}', 'no "links" or "edges"'],
    ['{"nodes":[{"id":1,"weight":Infinity}],"links":[]}', 'node 1: the weight "Infinity"'],
    ['{"nodes":[{}],"links":[{"source":0,"target":1}]}', 'no node is "1"'],
    ['{"nodes":[0,1,2],"edges":[[0,1],[1,2],[0,2]],"weights":[1,2,3]}', "nodes or of the edges"],
    ['{"nodes":[0,1],"edges":[],"weights":[1,2,3]}', "3 weights for 2 nodes"],
    ['{"nodes":["a"],"edges":[],"weights":{"b":1}}', '"b", which is no node'],
    ['{"nodes":[],"links":[{"source":0}]}', "link 1 lacks a source or target"],
    [`{"nodes":${"[".repeat(100)}${"]".repeat(100)}}`, "limit of 100 levels"],
  ])("refusal %#", (text, cause) => expect(readGraph(text)).rejects.toThrow(cause));
});
