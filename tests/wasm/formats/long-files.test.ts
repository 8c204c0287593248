// Long files are read in pieces, whose seams must not show.
import { readGraph } from "mwis-dd";
import { expect, test } from "vitest";
import { Random, range } from "../../support/random.mjs";

const random = new Random(1);
const ids = range(1500);
const edges = range(9000).map(() => [random.pick(ids), random.pick(ids)]);
const expected = new Set(edges.filter(([u, v]) => u !== v).map((ends) => `${ends.toSorted()}`));
const each = (write: (u: number, v: number) => string) =>
  edges.map(([u, v]) => write(u, v)).join("");
const nodes = ids.map((id) => ({ id }));
const links = edges.map(([source, target]) => ({ source, target, note: '"]}' }));
const long = "é".repeat(200_000);

const texts = {
  "an edge list": each((u, v) => `${u} ${v}\n`),
  CSV: `from;to\n${each((u, v) => `${u} ;" ${v}";\r\n`)}`,
  DOT: `graph { x="${long}" /* ${long} */ ${each((u, v) => `${u} -- "${v}" /* } */ // }\r\n`)}}`,
  GML: `graph [ x "${long}" ${ids.map((id) => `node [ id ${id} ]`).join("")} ${each((u, v) => `edge [ source ${u} target "${v}" ] # ]\r\n`)}]`,
  "node-link JSON": JSON.stringify({ graph: { name: ["edges"] }, links, nodes }, null, 1),
  "nested JSON": JSON.stringify({ graph: { nodes, edges } }),
  "a Graph as JSON": JSON.stringify({ vertices: ids.length, edges }),
};

test.each(Object.entries(texts))("%s keeps every edge once", async (_, text) => {
  const { labels = [], edges: found } = await readGraph(text);
  const read = (found as number[][]).map((ends) => `${ends.map((end) => labels[end]).sort()}`);
  expect(read.sort().join(" ")).toBe([...expected].sort().join(" "));
});

test.each([texts.DOT, texts.GML])("a fault far down has its line (%#)", (text) =>
  expect(readGraph(`${text.slice(0, -1)}\n"`)).rejects.toThrow("line 9002: a quotation mark"),
);

test("JSON that would have to be held whole is refused by its limit", () =>
  expect(readGraph(`{"a":[${"[],".repeat(10_000_000)}[]]}`)).rejects.toThrow("10 million lists"));
