import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { zipSync } from "fflate";
import { type Graph, readGraph, writeGraph } from "mwis-dd";
import { expect, test } from "vitest";
import { type Sample, writers } from "./writers.js";

const settings = { seed: 1, numRuns: 100 };

const label = fc
  .string({ unit: fc.constantFrom(..."ab07 ,;<&'é猫🙂"), minLength: 1, maxLength: 5 })
  .filter((text) => text === text.trim());
const weight = fc
  .tuple(fc.bigInt(-(10n ** 20n), 10n ** 20n), fc.stringMatching(/^(\.\d{0,11}[1-9])?$/))
  .map(([whole, fraction]) => `${whole}${fraction}`);

/** Mostly tiny, where formats are easily mistaken for each other, and sometimes past 62 vertices. */
const samples: fc.Arbitrary<Sample> = fc
  .oneof({ arbitrary: fc.integer({ min: 2, max: 9 }), weight: 9 }, fc.integer({ min: 60, max: 66 }))
  .chain((size) => {
    const length = { minLength: size, maxLength: size };
    const edge = fc
      .uniqueArray(fc.nat(size - 1), { minLength: 2, maxLength: 2 })
      .map((ends) => ends.sort((a, b) => a - b) as [number, number]);
    return fc.record({
      labels: fc.uniqueArray(label, length),
      weights: fc.array(weight, length),
      edges: fc.uniqueArray(edge, {
        selector: String,
        minLength: 1,
        maxLength: Math.min(size * 2, (size * (size - 1)) / 2),
      }),
    });
  });

/** The ways in which a text gets saved again. */
const resaves = fc.constantFrom<(text: string) => string | Uint8Array>(
  (text) => text,
  (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  (text) => text.replaceAll("\n", "\r"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  (text) => gzipSync(text),
  (text) => zipSync({ "folder/graph": Buffer.from(text) }),
);

/** The same whatever the order of the vertices. */
function contentOf({ labels = [], weights, edges }: Pick<Graph, "labels" | "weights" | "edges">) {
  return {
    weights: new Map([...labels].map((name, vertex) => [name, String(weights?.[vertex] ?? 1)])),
    edges: (edges as number[][])
      .map((ends) => JSON.stringify(ends.map((end) => labels[end]).sort()))
      .sort(),
  };
}

test.each(Object.entries(writers))("%s survives a round trip", (_, writer) =>
  fc.assert(
    fc.asyncProperty(samples, resaves, async (sample, resave) => {
      const written = writer.write(sample);
      const weightsFile = writer.table && resave(writer.table(sample));
      const graph = await readGraph(typeof written === "string" ? resave(written) : written, {
        weightsFile,
      });
      const first = writer.labels;
      const labels =
        first === "kept" ? sample.labels : sample.labels.map((_, at) => `${first + at}`);
      const weights = writer.weights ? sample.weights : undefined;
      expect(graph.source?.format).toBe(writer.format);
      expect(contentOf(graph)).toEqual(contentOf({ labels, weights, edges: sample.edges }));
    }),
    settings,
  ),
);

test("a written graph reads back, also through JSON", () =>
  fc.assert(
    fc.asyncProperty(samples, async (sample) => {
      const labels = sample.labels.map((_, at) => `${at + 1}`);
      const graph = await readGraph(await writeGraph({ ...sample, vertices: labels.length }));
      expect(contentOf(graph)).toEqual(contentOf({ ...sample, labels }));
      expect(contentOf(await readGraph(JSON.stringify(graph)))).toEqual(contentOf(graph));
    }),
    settings,
  ));
