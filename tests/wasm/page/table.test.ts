import { paperStrategies, type Result } from "mwis-dd";
import { expect, test } from "vitest";
import { seriesOf } from "../../../web/compare/analysis.js";
import { colourAt, named, tidied } from "../../../web/compare/configuration.js";
import { escapeLatex, toLatex } from "../../../web/compare/latex.js";
import { paperPlan } from "../../../web/compare/paper.js";
import { shortPaths, tableOf } from "../../../web/compare/table.js";
import { record, STOPPED } from "../../web/support/records.js";

const byFolder = (results: Result[]) =>
  tableOf(seriesOf({ results }), { measure: "time", rows: "folder" });

const paperRuns = (file: string, details = {}) =>
  paperStrategies.map((strategy, index) => record(file, strategy, 8 - index, details));

test("the paper's strategies are laid out as its Table 1, with its ratios", () => {
  const table = byFolder([...paperRuns("zip/dens-0.9/a"), ...paperRuns("zip/dens-0.1/a")]);
  expect(table.rows.map((row) => row.label)).toEqual(["0.1", "0.9"]);
  const latex = toLatex(table);
  expect(latex).toContain("{CbC} & \\multicolumn{2}{c}{PaS-VO} & \\multicolumn{2}{c}{PaS} \\\\");
  expect(latex).toContain("Density & min & fixed & adaptive & fixed & adaptive & fixed & adaptive");
  expect(latex).toContain("0.9 & 8.00 & 7.00 & 6.00 & 3.00 & \\textbf{2.00} & 5.00 & 4.00 \\\\");
  expect(latex).toContain(
    "0.1 & -- & 0.88 (2.92) & 0.75 (2.73) & 0.38 (1.21) & 0.25 (1.86) & 0.63 (1.04) & 0.50 (1.42)",
  );
});

test.each([
  ["another size", paperRuns("dens-0.5/a", { vertices: 30 })],
  ["another problem", paperRuns("dens-0.5/a", { problem: "clique" })],
  ["another width", paperRuns("dens-0.5/a", { settings: { width: 10 } })],
  ["a density it lacks", paperRuns("dens-0.55/a")],
  ["a folder that states none", paperRuns("mine/a")],
])("the paper's ratios are not shown for %s", (_, results) => {
  const cells = byFolder(results).rows.flatMap((row) => row.cells);
  expect(cells).toHaveLength(7);
  expect(cells.filter((cell) => cell.paperRatio)).toEqual([]);
});

test("stopped runs are marked, left out of the mean, and never win", () => {
  const table = byFolder([
    record("set/a", "min", 2),
    record("set/b", "min", 4),
    record("set/a", "cbc-fixed", 1),
    record("set/b", "cbc-fixed", 2, STOPPED),
    record("set/a", "pas-fixed", 2, STOPPED),
  ]);
  expect(table.rows[0].cells).toEqual([
    { mean: 3, stopped: 0, best: true },
    { mean: 1, stopped: 1, best: false },
    { stopped: 1, best: false },
  ]);
  expect(toLatex(table)).toContain(
    "set & \\textbf{3.00} & 1.00$^{\\dagger 1}$ & --$^{\\dagger 1}$",
  );
});

test("counts can take the place of times, graph by graph", () => {
  const results = [
    record("a", "min", 1),
    record("a", "cbc-fixed", 9, { stats: { subproblems: 4 } }),
  ];
  const { rows } = tableOf(seriesOf({ results }), { measure: "subproblems", rows: "graph" });
  expect(rows[0].cells[1]).toEqual({ mean: 4, stopped: 0, ratio: 0.4, best: true });
});

test("two folders of one density keep their own rows", () => {
  const table = byFolder([
    record("zip/small/dens-0.5/a", "min", 1),
    record("zip/big/dens-0.5/a", "min", 2),
  ]);
  expect(table.rows.map((row) => row.label)).toEqual(["big/dens-0.5", "small/dens-0.5"]);
  expect(shortPaths(["a/b/c", "a/bc/d", "e"])).toEqual(["a/b/c", "a/bc/d", "e"]);
  expect(shortPaths(["/a/b", "c"])).toEqual(["/a/b", "c"]);
});

test("names stay text in LaTeX", () => {
  expect(escapeLatex("[a]--\\input{x} 5% & $_#\n\n~^<")).toBe(
    "{[}a{]}{-}-\\textbackslash{}input\\{x\\} 5\\% \\& \\$\\_\\# \\textasciitilde{}\\textasciicircum{}\\textless{}",
  );
  const latex = toLatex(
    byFolder([record("a_b/g", "min", 1, { configuration: "x&y" }), record("a_b/g", "auto", 1)]),
  );
  expect(latex).toContain("Folder & x\\&y & auto");
  expect(latex).toContain("Ratio to x\\&y");
  expect(latex).toContain("a\\_b & ");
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
  expect(new Set(configurations.map((_, index) => colourAt(configurations, index))).size).toBe(4);
});

test("a change of strategy drops the variations that no longer apply", () => {
  expect(tidied({ name: "a", strategy: "min", width: 5, clusters: 3, order: ["1"] })).toEqual({
    name: "a",
    strategy: "min",
    width: 5,
  });
});

test("the full experiment has 180 different graphs, the densest first", () => {
  const graphs = paperPlan("full").graphs.flatMap((graph) =>
    "generated" in graph ? graph.generated : [],
  );
  expect(new Set(graphs.map(({ seed }) => seed)).size).toBe(180);
  expect([graphs[0].density, graphs[179].density]).toEqual([0.9, 0.1]);
});
