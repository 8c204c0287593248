import { readFileSync } from "node:fs";
import {
  findDisagreements,
  findGaps,
  folderOf,
  parseResults,
  type Result,
  summarise,
  toCsv,
  toJsonLines,
} from "mwis-dd";
import Papa from "papaparse";
import { expect, test } from "vitest";

const fixture = readFileSync(new URL("../fixtures/results-v1.jsonl", import.meta.url), "utf8");
const [sample] = parseResults(fixture).results;
const run = (fields: Partial<Result>): Result => ({ ...sample, ...fields });

test("records of version 1 open, and are written back unchanged", () => {
  const { results, warnings } = parseResults(fixture);
  expect(results.map(({ status }) => status)).toEqual(["optimal", "stopped", "optimal"]);
  expect(warnings).toEqual([]);
  expect(toJsonLines(results)).toBe(fixture);
  expect(parseResults(`\ufeff${fixture.replaceAll("\n", "\r\n")}`).results).toEqual(results);
});

test("a record cut short anywhere is skipped with a warning", () => {
  const line = JSON.stringify(sample);
  for (let length = 1; length < line.length; length++) {
    const parsed = parseResults(`${line}\n${line.slice(0, length)}`);
    expect(parsed).toEqual({ results: [sample], warnings: [expect.stringContaining("Line 2")] });
  }
});

test.each([
  [JSON.stringify({ version: 2 }), "Line 1: This result has version 2, from a newer mwis-dd"],
  [JSON.stringify({ ...sample, value: 7 }), '"value" is missing or wrong'],
  ["\np edge 2 1", "Line 2: This is not JSON"],
  ["null", "not a result record"],
])("%s is refused", (text, message) => {
  expect(() => parseResults(text)).toThrow(message);
});

test("CSV keeps formulas as text and negative values as numbers", () => {
  const csv = toCsv([run({ file: '=SUM(1,"2")\nx', configuration: "-1+1", value: "-2.5" })]);
  expect(Papa.parse(csv, { header: true }).data[0]).toMatchObject({
    file: `'=SUM(1,"2")\nx`,
    configuration: "'-1+1",
    value: "-2.5",
  });
});

test("a summary never averages a stopped run", () => {
  const results = [
    ...[1, 2, 6].map((seconds) => run({ file: "dense/a", seconds })),
    run({ file: "dense/b", seconds: 100, status: "stopped" }),
    run({ file: "sparse/a", seconds: 100, status: "stopped" }),
  ];
  const [dense, sparse] = summarise(results, folderOf);
  expect(dense).toMatchObject({ group: "dense", runs: 4, stopped: 1 });
  expect(dense.solved).toMatchObject({ meanSeconds: 3, medianSeconds: 2, maxSeconds: 6 });
  expect(sparse).toEqual({ group: "sparse", configuration: sample.strategy, runs: 1, stopped: 1 });
});

test.each<[Partial<Result>, number]>([
  [{}, 0],
  [{ value: "10.00000000000000000001", bound: "10.00000000000000000001" }, 1],
  [{ status: "stopped", value: "9.5", bound: "12" }, 0],
  [{ status: "stopped", value: "-3", bound: "9.5" }, 1],
  [{ value: "4", bound: "4", settings: { weights: "unit" } }, 0],
  [{ value: "4", bound: "4", problem: "clique" }, 0],
])("an optimum of 10 against %j gives %i disagreements", (fields, count) => {
  const proved = run({ value: "10", bound: "10", settings: {} });
  expect(findDisagreements([proved, { ...proved, ...fields }])).toHaveLength(count);
});

test("gaps are found among plain records, and against a grid", () => {
  const plain = ["a x", "a y", "b x", "b x"].map((name) =>
    run({ file: name[0], configuration: name[2] }),
  );
  expect(findGaps(plain)).toEqual({
    missing: [{ file: "b", configuration: "y" }],
    repeated: [{ file: "b", configuration: "x" }],
  });
  const grid = { graph: 0, graphs: 2, configurations: ["x", "y"] };
  expect(findGaps([{ ...plain[0], grid }]).missing).toEqual([
    { file: "a", configuration: "y" },
    { file: "graph 2 of 2", configuration: "x" },
    { file: "graph 2 of 2", configuration: "y" },
  ]);
});
