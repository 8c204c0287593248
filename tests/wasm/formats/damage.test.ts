import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { type ReadOptions, readGraphs } from "mwis-dd";
import { expect, test } from "vitest";
import { Random } from "../../support/random.mjs";

const csv = 'id,from,to,weight\n1,"a ""x""",b,0.5\n2,b,c,2\n3,c,a,1e3\n';
const seeds: [string, string | Uint8Array, ReadOptions?][] = [
  [
    "GML",
    'graph [\nnode [ id 1 label "a&amp;" weight 2 graphics [ x 1 y 2 ] ]\nnode [ id 2 ]\nedge [ source 1 target 2 ] ]',
  ],
  [
    "DOT",
    'strict graph g { node [weight=2]; /* c */ a [pos="1,2"]; a -- { b "c" + "d" } -- <e>:p }',
  ],
  [
    "GraphML",
    '<graphml><key id="w" attr.name="weight"><default>2</default></key><graph><node id="a"><data key="w">3</data></node><edge source="a" target="b"/></graph></graphml>',
  ],
  [
    "GEXF",
    '<gexf><graph><attributes class="node"><attribute id="0" title="weight"/></attributes><node id="a"><attvalue for="0" value="3"/></node><edge source="a" target="b"/></graph></gexf>',
  ],
  [
    "node-link JSON",
    '{"nodes":[{"id":1,"weight":2,"pos":[1,2]},{"id":[2,3]}],"links":[{"source":1,"target":[2,3]}]}',
  ],
  ["JSON with counts", '{"n":3,"weights":[1,2,3],"edges":[[0,1],[1,2]]}'],
  ["JSON Lines", '{"u":"a","v":"b"}\n{"u":"b","v":"c"}\n'],
  ["a dictionary", '{"a":["b","c"],"b":["c"],"c":[]}'],
  ["CSV", csv],
  ["a tested CSV", csv, { where: ["weight>1"] }],
  ["a matrix", ";a;b;c\na;0;1,5;0\nb;1,5;0;1\nc;0;1;0\n"],
  ["lists", "a: b, c\nb: c\nc:\n"],
  [
    "items",
    "id,r,s,e,x,y\na,p|q,9:00,11:00,1,2\nb,q,10:00,12:00,3,4\n",
    { conflict: ["same:r+overlap:s,e", "near:x,y,3"] },
  ],
  ["gzip", gzipSync(csv)],
  [
    "zip",
    zipSync(
      { "e.csv": Buffer.from(csv), "n.csv": Buffer.from("id,weight\nb,$2\nc,3\n") },
      { mtime: "2026-01-01" },
    ),
  ],
];

const marks = Buffer.from("\"'[]{}<>,;:#\\\n\r\t 0-.e\0\xff", "latin1");
/** What JavaScript or WebAssembly say when a reader itself goes wrong. */
const slips =
  /undefined|\bnull\b(?! char)|\[object|not a function|not iterable|Invalid |call stack|Cannot |BigInt|out of bounds/;

function damaged(seed: Uint8Array, random: Random): Uint8Array {
  const bytes = [...seed];
  for (let count = random.between(1, 3); count > 0; count--) {
    const [at, from] = [0, 0].map(() => random.between(0, bytes.length));
    const put = random.pick([[], [random.pick([...marks])], bytes.slice(from, from + 12)]);
    bytes.splice(at, random.pick([0, 1, 1, 4, 12, bytes.length]), ...put);
  }
  return Uint8Array.from(bytes);
}

test.each(seeds)("damaged %s gives a graph or names a cause", async (_, seed, options) => {
  const bytes = Buffer.from(seed);
  expect((await readGraphs([bytes], options)).graphs).toHaveLength(1);
  const random = new Random(1);
  for (let round = 0; round < 80; round++) {
    const content = damaged(bytes, random);
    const { graphs, refused } = await readGraphs([content], options);
    const shown = Buffer.from(content).toString("latin1");
    expect(graphs.length + refused.length, shown).toBeGreaterThan(0);
    for (const { message } of refused) expect(message, shown).not.toMatch(slips);
    for (const { vertices, edges, labels } of graphs) {
      expect(labels, shown).toHaveLength(vertices);
      expect(Math.max(-1, ...(edges as number[][]).flat()), shown).toBeLessThan(vertices);
    }
  }
});
