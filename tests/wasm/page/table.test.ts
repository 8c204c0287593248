import { paperStrategies, type Result } from "mwis-dd";
import { expect, test } from "vitest";
import { analyse } from "../../../web/compare/analysis.js";
import { colourOf, named, tidied } from "../../../web/compare/configuration.js";
import { acrossWidths, kindsPlan, paperPlan } from "../../../web/compare/experiments.js";
import { escapeLatex, toLatex } from "../../../web/compare/latex.js";
import { shortPaths, tableOf } from "../../../web/compare/table.js";
import { record, STOPPED } from "../../web/support/records.js";

const byFolder = (results: Result[]) => tableOf(analyse({ results }), "time", false);

const paperRuns = (file: string, details = {}) =>
  paperStrategies.map((strategy, index) => record(file, strategy, 8 - index, details));

test("the paper's strategies are laid out as its Table 1, with its ratios", () => {
  const table = byFolder([...paperRuns("zip/dens-0.9/a"), ...paperRuns("zip/dens-0.1/a")]);
  expect(table.rows.map((row) => row.label)).toEqual(["0.1", "0.9", "All"]);
  const latex = toLatex(table);
  expect(latex).toContain("{CbC} & \\multicolumn{2}{c}{PaS-VO} & \\multicolumn{2}{c}{PaS} \\\\");
  expect(latex).toContain(
    "Density & Graphs & min & fixed & adaptive & fixed & adaptive & fixed & adaptive",
  );
  expect(latex).toContain("0.9 & 1 & 8.00 & 7.00 & 6.00 & 3.00 & 2.00 & 5.00 & 4.00 \\\\");
  expect(latex).toContain(
    "0.1 & 1 & -- & 0.88 (2.92) & 0.75 (2.73) & 0.38 (1.21) & 0.25 (1.86) & 0.63 (1.04) & 0.50 (1.42)",
  );
});

test.each([
  ["another size", paperRuns("dens-0.5/a", { vertices: 30 })],
  ["another problem", paperRuns("dens-0.5/a", { problem: "clique" })],
  ["another width", paperRuns("dens-0.5/a", { settings: { width: 10 } })],
  ["a density it lacks", paperRuns("dens-0.55/a")],
  ["a folder that states none", paperRuns("mine/a")],
])("the paper's ratios are not shown for %s", (_, results) => {
  const [{ cells }] = byFolder(results).rows;
  expect(cells).toHaveLength(7);
  expect(cells.filter((cell) => cell.paperRatio)).toEqual([]);
});

const timed = (strategy: string, times: number[]) =>
  times.map((seconds, graph) => record(`set/${graph}`, strategy, seconds));

test("a half-run graph is in no mean, and only a clear winner is bold", () => {
  const results = [...timed("min", [2, 4, 6, 900]), ...timed("cbc-fixed", [20, 41, 59])];
  const latex = toLatex(byFolder(results));
  expect(latex).toContain("set & 3 of 4 & \\textbf{4.00} & 40.0 \\\\");
  expect(latex).toContain("set & 3 of 4 &  & 9.52--10.6 \\\\");
  const close = [...timed("min", [2, 4, 6]), ...timed("cbc-fixed", [1, 5, 3])];
  expect(toLatex(byFolder(close))).not.toContain("textbf");
});

test("a stopped run is marked, and takes its graph out of every mean", () => {
  const stopped = record("set/1", "cbc-fixed", 9, STOPPED);
  const table = byFolder([...timed("min", [2, 4]), ...timed("cbc-fixed", [1]), stopped]);
  expect(toLatex(table)).toContain("set & 1 of 2 & 2.00 & 1.00$^{\\dagger 1}$");
});

test("counts can take the place of times, graph by graph", () => {
  const results = [
    record("a", "min", 1),
    record("a", "cbc-fixed", 9, { stats: { subproblems: 4 } }),
  ];
  const [{ cells }] = tableOf(analyse({ results }), "subproblems", true).rows;
  expect(cells[1]).toMatchObject({ mean: 4, ratio: { estimate: expect.closeTo(0.4) }, best: true });
});

test("runs at several widths get a row for each width", () => {
  const results = [100, 20].flatMap((width) =>
    ["min", "cbc-fixed"].map((strategy, place) =>
      record("a", strategy, width + place, { settings: { width } }),
    ),
  );
  const latex = toLatex(byFolder(results));
  expect(latex).toContain("Width & Graphs & min & cbc-fixed");
  expect(latex).toContain("20 & 1 & 20.0 & 21.0 \\\\\n100 & 1 & 100 & 101");
  const swept = acrossWidths([{ strategy: "auto" }, { strategy: "min", width: 7 }]);
  expect(swept.map(({ name }) => name)).toEqual(
    [10, 30, 100, 300, 1000].map((width) => `min at width ${width}`),
  );
});

test("two folders of one density keep their own rows", () => {
  const table = byFolder([
    record("zip/small/dens-0.5/a", "min", 1),
    record("zip/big/dens-0.5/a", "min", 2),
  ]);
  expect(table.rows.map((row) => row.label)).toEqual(["big/dens-0.5", "small/dens-0.5", "All"]);
  expect(shortPaths(["a/b/c", "a/bc/d", "e"])).toEqual(["a/b/c", "a/bc/d", "e"]);
  expect(shortPaths(["/a/b", "c"])).toEqual(["/a/b", "c"]);
});

test("names stay text in LaTeX", () => {
  expect(escapeLatex("[a]--\\input{x} 5% & $_#\n\n~^<")).toBe(
    "{[}a{]}{-}-\\textbackslash{}input\\{x\\} 5\\% \\& \\$\\_\\# \\textasciitilde{}\\textasciicircum{}\\textless{}",
  );
  const latex = toLatex(
    byFolder([record("a/g_h", "min", 1, { configuration: "x&y" }), record("a/g_h", "auto", 1)]),
  );
  expect(latex).toContain("Graph & Graphs & x\\&y & auto");
  expect(latex).toContain("Ratio to x\\&y");
  expect(latex).toContain("g\\_h & ");
});

test("configurations are named after what sets them apart, each differently", () => {
  const configurations = named([
    { strategy: "min" },
    { strategy: "min", width: 100 },
    { strategy: "min", width: 10, heuristic: "cds", pruning: "cover" },
    { strategy: "cbc-fixed", name: " min " },
  ]);
  expect(configurations.map(({ name }) => name)).toEqual([
    "min",
    "min (2)",
    "min, width 10, CDS, clique cover",
    "min (3)",
  ]);
  expect(new Set(configurations.map((one) => colourOf(configurations, one))).size).toBe(4);
});

test("a change of strategy drops the variations that no longer apply", () => {
  expect(tidied({ name: "a", strategy: "min", width: 5, clusters: 3, order: ["1"] })).toEqual({
    name: "a",
    strategy: "min",
    width: 5,
  });
});

test("the experiments draw different graphs, folders take turns, and own formulas come along", () => {
  const own = [{ strategy: "pas-fixed" }, { strategy: "min", score: "-weight" }];
  const seeds = ({ graphs }: ReturnType<typeof kindsPlan>) =>
    new Set(graphs.map((graph) => "generated" in graph && graph.generated.seed)).size;
  const [paper, kinds] = [paperPlan(true, own), kindsPlan(own)];
  expect([seeds(paper), seeds(kinds)]).toEqual([180, 240]);
  expect([0, 8, 9].map((turn) => paper.graphs[turn].name.split("/")[0])).toEqual([
    "density-0.9",
    "density-0.1",
    "density-0.9",
  ]);
  expect(kinds.configurations.map(({ name }) => name)).toEqual(["min", "cbc-adaptive", "-weight"]);
});
