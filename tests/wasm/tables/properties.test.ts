import { type Graph, readGraph, readGraphs } from "mwis-dd";
import { expect, test } from "vitest";
import { Random } from "../../support/random.mjs";
import { contentOf, write } from "./written.js";

const contentIn = ({ labels = [], edges }: Graph) => contentOf([...labels], edges as number[][]);

test.each(["pairs", "matrix", "neighbours"] as const)(
  "a random graph as %s gives that graph or a question, and the answer gives that graph",
  async (layout) => {
    const rounds = 200;
    let asked = 0;
    for (let seed = 1; seed <= rounds; seed++) {
      const { text, content, answer } = write(layout, new Random(seed));
      const { graphs, refused } = await readGraphs([text]);
      if (graphs[0]) expect(contentIn(graphs[0]), text).toBe(content);
      else {
        expect(refused[0].table?.readings, text).not.toHaveLength(0);
        asked++;
      }
      expect(contentIn(await readGraph(text, answer)), text).toBe(content);
    }
    expect(asked / rounds).toBeLessThan(0.15);
  },
);

interface Item {
  readonly room: number;
  readonly crew: readonly number[];
  readonly start: number;
  readonly end: number;
  /** In tenths, so that the test's own arithmetic is exact. */
  readonly x: number;
  readonly y: number;
}

const terms: Record<string, (a: Item, b: Item) => boolean> = {
  "same:room": (a, b) => a.room === b.room,
  "same:crew": (a, b) => a.crew.some((member) => b.crew.includes(member)),
  "overlap:start,end": (a, b) => a.start < b.end && b.start < a.end,
  "overlap:y,top": (a, b) => Math.abs(a.y - b.y) < 4,
  "near:x,y,0.5": (a, b) => (a.x - b.x) ** 2 + (a.y - b.y) ** 2 <= 25,
  "near:x,y,0": (a, b) => a.x === b.x && a.y === b.y,
};

test("random items conflict just where a test of every pair says so", async () => {
  for (let seed = 1; seed <= 100; seed++) {
    const random = new Random(seed);
    const items = Array.from({ length: random.between(2, 120) }, (): Item => {
      const start = random.between(-20, 40);
      const [x, y] = [random.between(-12, 12), random.between(1000, 1020)];
      const crew = Array.from({ length: random.between(0, 3) }, () => random.between(1, 9));
      return { crew, room: random.between(1, 6), start, end: start + random.between(0, 6), x, y };
    });
    const some = <Value>(make: () => Value) => Array.from({ length: random.between(1, 3) }, make);
    const rules = some(() => some(() => random.pick(Object.keys(terms))));
    const rows = items.map(
      ({ room, crew, start, end, x, y }, at) =>
        `i${at},${room},${crew.join("|")},${start},${end},${x / 10},${y / 10},${(y + 4) / 10}\n`,
    );
    const graph = await readGraph(`item,room,crew,start,end,x,y,top\n${rows.join("")}`, {
      conflict: rules.map((rule) => rule.join("+")),
    });

    const edges = items.flatMap((b, to) =>
      items
        .slice(0, to)
        .flatMap((a, from) =>
          rules.some((rule) => rule.every((term) => terms[term](a, b))) ? [[from, to]] : [],
        ),
    );
    expect(contentIn(graph), `seed ${seed}`).toBe(
      contentOf(
        items.map((_, at) => `i${at}`),
        edges,
      ),
    );
    expect(graph.source?.warnings.join()).not.toContain("repeated");
  }
});
