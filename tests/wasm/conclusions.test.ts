import { describeConclusion, drawConclusions, type Result, toJsonLines } from "mwis-dd";
import { expect, test } from "vitest";
import { Random } from "../support/random.mjs";
import { record, STOPPED } from "../web/support/records.js";
import { workspace } from "./support/command.js";

const TRIALS = 1000;
/** Three standard errors of a share of 5% over that many trials. */
const CHANCE = 0.02;

/** Normal deviates by Box and Muller. */
function normals(seed: number) {
  const random = new Random(seed);
  return () =>
    Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction());
}

/** Graphs that differ widely, each timed with noise under configurations of these true speeds. */
function simulate(graphs: number, factors: number[], normal: () => number, noise = normal) {
  return Array.from({ length: graphs }, (_, graph) => {
    const hardness = Math.exp(normal());
    return factors.map((factor, place) =>
      record(`g${graph}`, `c${place}`, hardness * factor * Math.exp(0.3 * noise())),
    );
  }).flat();
}

function shareOf(happens: () => unknown): number {
  return Array.from({ length: TRIALS }, happens).filter(Boolean).length / TRIALS;
}

const concluded = (results: Result[]) => drawConclusions(results)[0];
const timed = (strategy: string, times: number[]) =>
  times.map((seconds, graph) => record(`g${graph}`, strategy, seconds));

test("the interval is Student's, as worked by hand", () => {
  // The logarithms are -1, -2, -3, -2 and -2 times ln 2; t is 2.776 and the standard error 0.316.
  const results = [...timed("min", [2, 4, 80, 4, 400]), ...timed("new", [1, 1, 10, 1, 100])];
  const { estimate, interval = [] } = concluded(results).standings[1].ratio ?? {};
  expect(estimate).toBeCloseTo(0.25, 10);
  expect(interval.map(Math.log2)).toEqual([expect.closeTo(-2.878, 2), expect.closeTo(-1.122, 2)]);
  expect(describeConclusion(concluded(results))).toBe(
    "Fastest on 5 graphs: new, at 0.25× the time of min (95% interval 0.14–0.46).",
  );
});

test.each([2, 3, 5, 20])(
  "over %i graphs, the interval holds the true ratio 95% of the time",
  (n) => {
    const normal = normals(n);
    const skewed = () => normal() ** 2 / Math.SQRT2;
    const [coverage, skewedCoverage] = [normal, skewed].map((noise) =>
      shareOf(() => {
        const { ratio } = concluded(simulate(n, [1, 0.7], normal, noise)).standings[1];
        return ratio?.interval && ratio.interval[0] <= 0.7 && 0.7 <= ratio.interval[1];
      }),
    );
    expect(Math.abs(coverage - 0.95)).toBeLessThan(CHANCE);
    expect(skewedCoverage).toBeGreaterThan(0.95 - CHANCE);
  },
);

test.each([
  [2, [1, 1]],
  [5, [1, 1]],
  [20, [1, 1]],
  [5, [1, 1, 1, 1, 1, 1, 1]],
  [10, [3, 1, 1, 2]],
])("over %i graphs, equals among %j give a winner at most 5% of the time", (graphs, factors) => {
  const normal = normals(graphs + factors.length);
  expect(shareOf(() => concluded(simulate(graphs, factors, normal)).winner)).toBeLessThan(
    0.05 + CHANCE,
  );
});

test("a real gain is found", () => {
  const normal = normals(1);
  expect(
    shareOf(() => concluded(simulate(20, [1, 0.6, 1], normal)).winner === "c1"),
  ).toBeGreaterThan(0.95);
});

test("on one graph the repeats decide, and one timing decides nothing", () => {
  const run = (strategy: string, samples: number[]) =>
    record("g", strategy, samples[0], { samples });
  expect(concluded([run("min", [10, 11, 10]), run("new", [5, 5, 6])]).winner).toBe("new");
  expect(concluded([run("min", [10, 4, 10]), run("new", [5, 9, 6])]).winner).toBeUndefined();
  expect(describeConclusion(concluded([run("min", [100]), run("new", [1])]))).toContain(
    "one timing of one graph cannot tell",
  );
  const normal = normals(2);
  const noisy = (name: string) =>
    run(
      name,
      [0, 0, 0, 0, 0].map(() => Math.exp(0.2 * normal())),
    );
  expect(shareOf(() => concluded([noisy("a"), noisy("b")]).winner)).toBeLessThan(0.05 + CHANCE);
});

test("a steady gain of 1% in time is no win, but any in a count is", () => {
  const results = [1, 2, 3, 4, 5, 6].flatMap((size) => [
    record(`g${size}`, "min", 100 * size, { stats: { nodes: 100 * size } }),
    record(`g${size}`, "new", 99 * size, { stats: { nodes: 99 * size } }),
  ]);
  expect(concluded(results).contenders).toEqual(["new", "min"]);
  expect(drawConclusions(results, { measure: "nodes" })[0].winner).toBe("new");
  expect(drawConclusions(results, { measure: "subproblems" })[0].winner).toBeUndefined();
  expect(drawConclusions(results.slice(0, 4), { measure: "nodes" })[0].winner).toBeUndefined();
});

test("a graph counts only once every configuration has proved it", () => {
  const results = [...timed("min", [10, 20, 30, 900]), ...timed("new", [20, 41, 59])];
  const conclusion = concluded(results);
  expect(conclusion).toMatchObject({ graphs: 4, counted: 3, winner: "min" });
  expect(conclusion.standings.map(({ mean }) => mean)).toEqual([20, 40]);
  expect(describeConclusion(conclusion)).toContain("1 graph is left out");
  const [waiting] = drawConclusions(results, { configurations: ["min", "new", "last"] });
  expect(waiting).toMatchObject({ counted: 0, contenders: [] });
});

test("giving up on the hard graphs does not win, and nor does a wrong answer", () => {
  const easy = [...timed("min", [10, 20, 30]), ...timed("new", [1, 2.1, 2.9])];
  const hard = (stopped: string) =>
    ["min", "new"].map((name) =>
      name === stopped ? record("hard", name, 600, STOPPED) : record("hard", name, 50),
    );
  expect(concluded([...easy, ...hard("min")]).winner).toBe("new");
  expect(concluded([...easy, ...hard("new")]).winner).toBeUndefined();
  const wrong = easy.with(5, { ...easy[5], value: "7", bound: "7" });
  expect(describeConclusion(concluded(wrong))).toContain("results disagree");
});

test("a configuration that proved nothing has no figures, and leaves the others theirs", () => {
  const { standings, winner } = concluded([
    record("g", "min", 4, { samples: [4, 4.1, 3.9] }),
    record("g", "hopeless", 60, STOPPED),
    record("g", "new", 1, { samples: [1, 1, 1.1] }),
  ]);
  expect(standings.map(({ mean }) => mean)).toEqual([4, undefined, 1]);
  expect(standings[1]).toMatchObject({ stopped: 1, ratio: undefined });
  expect(winner).toBe("new");
});

test("report prints the library's conclusions, for each folder and for all", async () => {
  const normal = normals(3);
  const inFolder = (folder: string, factors: number[]) =>
    simulate(8, factors, normal).map((run) => ({ ...run, file: `${folder}/${run.file}` }));
  const [clear, close] = [inFolder("clear", [1, 0.2]), inFolder("close", [1, 1])];
  const { mwis } = workspace({ runs: toJsonLines([...clear, ...close]) });
  const { out } = await mwis("report runs");
  expect(out).toContain(`clear: ${describeConclusion(concluded(clear))}`);
  expect(out).toMatch(/^clear: Fastest on 8 graphs: c1, /m);
  expect(out).toMatch(/^close: No clear winner: the data cannot decide between "c." and "c."/m);
  expect(out).toContain(`All folders: ${describeConclusion(concluded([...clear, ...close]))}`);
});
