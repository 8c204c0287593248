import { parseResults, type Result, toJsonLines } from "mwis-dd";
import { expect, test } from "vitest";
import { dimacs, workspace } from "./support/command.js";
import { randomGraph } from "./support/solving.js";

const files = Object.fromEntries(
  [1, 2, 3].map((seed) => [`set/${seed}.clq`, dimacs(randomGraph(25, 0.4, seed))]),
);
const compare = "compare set --strategies min,cbc-fixed";
const runsIn = (text: string) =>
  parseResults(text).results.map(({ file, strategy }: Result) => `${file} ${strategy}`);

test("shards divide the runs, and report merges them and names the gaps", async () => {
  const { mwis, read, write } = workspace(files);
  await Promise.all(
    [1, 2].map((shard) => mwis(`${compare} --shard ${shard}/2 --results ${shard}`)),
  );
  expect(runsIn(read("1"))).toEqual(["set/1.clq min", "set/2.clq cbc-fixed", "set/3.clq min"]);

  const whole = await mwis("report 2 1 --csv all.csv");
  expect(whole).toMatchObject({ status: 0, errors: "" });
  expect(whole.out).toMatch(/set \(3 graphs\) +min +3\/3 .* 1\.00 .*\n +cbc-fixed +3\/3/);
  expect(whole.out).toMatch(/^(Fastest on 3 graphs|No clear winner)/m);
  expect(read("all.csv").trim().split("\n")).toHaveLength(7);

  const { errors } = await mwis("report 1 1");
  expect(errors).toContain("missing run: min on set/2.clq");
  expect(errors).toContain("repeated run, counted once: min on set/1.clq");

  const [first] = parseResults(read("1")).results;
  write("wrong", toJsonLines([{ ...first, value: "1", bound: "1" }]));
  const wrong = await mwis("report 1 2 wrong");
  expect(wrong).toMatchObject({ status: 1, errors: expect.stringContaining("disagree") });
});

test("a comparison that was killed in mid-line resumes where it was", async () => {
  const { mwis, read, write } = workspace(files);
  await mwis(`${compare} --results out`);
  const complete = read("out");
  const kept = complete.split("\n").slice(0, 3).join("\n");
  write("out", complete.slice(0, kept.length + 40));

  const { out } = await mwis(`${compare} --results out --json`);
  expect(read("out").startsWith(kept)).toBe(true);
  expect(parseResults(read("out")).warnings).toEqual([]);
  expect(runsIn(read("out"))).toEqual(runsIn(complete));
  expect(out).toBe(read("out"));

  const changed = await mwis(`${compare} --results out --width 5`);
  expect(changed).toMatchObject({ status: 2, errors: expect.stringContaining("other settings") });
});

test("report keeps runs with different settings apart", async () => {
  const { mwis } = workspace(files);
  const runs = await Promise.all(
    [2, 3].map((width) => mwis(`solve set --strategy min --width ${width} --json`)),
  );
  const { out, errors } = await mwis("report -", runs[0].out + runs[1].out);
  expect(errors).toBe("");
  expect(out).toMatch(/min \(width 2\) +3\/3.*\n +min \(width 3\) +3\/3/);
});

test("a file that holds no results is left as it is", async () => {
  const { mwis, read } = workspace({ ...files, notes: "my notes" });
  expect((await mwis(`${compare} --results notes`)).status).toBe(1);
  expect(read("notes")).toBe("my notes");
});

test("a graph that cannot be solved does not end a comparison", async () => {
  const { mwis } = workspace({ ...files, "small.clq": "p edge 2 1\ne 1 2\n" });
  const { status, out, errors } = await mwis(
    "compare small.clq set --strategies min --include 9 --json",
  );
  expect(status).toBe(1);
  expect(errors).toContain('small.clq: The graph has no vertex "9"');
  expect(runsIn(out)).toHaveLength(3);
});

test("formulas run beside the strategies, at each width, and report concludes the same", async () => {
  const { mwis, read } = workspace(files);
  const flags = "--strategies min,auto --formula states/weight --formula -weight --widths 2,9";
  const { out } = await mwis(`compare set ${flags} --results out`);
  const { results } = parseResults(read("out"));
  expect(results.slice(0, 7).map(({ settings }) => settings)).toEqual([
    ...[2, 9].map((width) => ({ strategy: "min", width })),
    { strategy: "auto" },
    ...["states/weight", "-weight"].flatMap((score) =>
      [2, 9].map((width) => ({ strategy: "min", score, width })),
    ),
  ]);
  expect(out).toMatch(/ states\/weight at width 9 +3\/3 .* [\d.]+–[\d.]+ /);
  expect((await mwis("report out")).out).toBe(out);
});

test.each([
  ["--formula states/wieght", /"wieght".*\nstates\/wieght\n {7}\^{6}/],
  ["--strategies auto --score weight", /would ignore its formula/],
  ["--widths 10,0", /whole number from 1/],
])("compare %s is refused before any file is read", async (flags, message) => {
  const { status, errors } = await workspace().mwis(`compare absent.clq ${flags}`);
  expect({ status, errors }).toEqual({ status: 2, errors: expect.stringMatching(message) });
});
