import { strToU8, zipSync } from "fflate";
import { readGraph, readGraphs } from "mwis-dd";
import { describe, expect, test } from "vitest";
import { describeGraph, read } from "../formats/describe.js";

const counted = "p edge 3 2\ne 1 2\ne 2 3\n";
const named = "Source,Target\nAnn Lee,Bo\nBo,Cy\n";

describe("weights that do not fit as they stand", () => {
  test.each([
    [counted, "0 5\n1 6\n2 7\n", "1:5 2:6 3:7 | 1-2 2-3 ! the weights file counts from 0"],
    [
      "0 1\n1 2\n",
      '"","x"\n"1",5\n"2",6\n"3",7\n',
      "0:5 1:6 2:7 | 0-1 1-2 ! the weights file counts from 1",
    ],
    [counted, "3\n5\n6\n7\n", "1:5 2:6 3:7 | 1-2 2-3 ! the weights file has one number too many"],
    [
      "0 1\n1 2\n",
      "0\n5\n6\n7\n",
      "0:5 1:6 2:7 | 0-1 1-2 ! the weights file has one number too many",
    ],
    [counted, "id,weight\n1.0,5\n2.0,6\n3.0,7\n", "1:5 2:6 3:7 |"],
    ["2.0 3.0\n1.0 2.0\n", "5\n6\n7\n", "1:5 2:6 3:7 |"],
    ["2.0 3.0\n1.0 2.0\n", "1 5\n2 6\n3 7\n", "1:5 2:6 3:7 |"],
    [named, "name,weight\nann lee,5\nBo,6\nCy,7\n", "Ann Lee:5 Bo:6 Cy:7 |"],
    ["0 1\n1 2\n", "3\n0 5\n1 6\n2 7\n", "0:5 1:6 2:7 |"],
    ["0 1\n1 3\n", "0\n5\n6\n7\n", "0:0 1:5 2:6 3:7 |"],
    [counted, "[5, 6, 7]", "1:5 2:6 3:7 |"],
  ])("%j with %j", async (graph, weightsFile, expected) =>
    expect(await read(graph, { weightsFile })).toContain(expected),
  );

  test.each([
    [counted, "1 5\n2 6\n3 7\n4 8\n", "it weighs 4, but the graph has only the 3"],
    ["0 1\n1 2\n", "5\n6\n7\n18\n", "one more than the graph has ids"],
    ["1 2\n2 4\n", "0 5\n1 6\n2 7\n3 8\n", "off by one"],
  ])("%j with %j is refused", (graph, weightsFile, cause) =>
    expect(read(graph, { weightsFile })).rejects.toThrow(cause),
  );
});

describe("amounts", () => {
  const weigh = (cells: string, options = {}) =>
    read(counted, {
      weightsFile: `id\tweight\n${cells
        .split(" / ")
        .map((cell, at) => `${at + 1}\t${cell}\n`)
        .join("")}`,
      ...options,
    });

  test.each([
    ["$12,500 / $900 / ($1,000)", "1:12500 2:900 3:-1000 |"],
    ["1.250,50 € / 3 € / -2.000 €", "1:1250.5 2:3 3:-2000 |"],
    ["£1.239 / £2 / £ -", "1:1.239 2:2 3:0 |"],
    ["12.5% / 7% / 80 %", "1:12.5 2:7 3:80 |"],
    ["CHF 1'200 / CHF 5 / 6", "1:1200 2:5 3:6 |"],
  ])("%s", async (cells, expected) => expect(await weigh(cells)).toContain(expected));

  test("a comma that could be either is asked about", async () => {
    await expect(weigh("1,250 / 2 / 3")).rejects.toThrow("--decimal-mark point");
    expect(await weigh("1,250 / 2 / 3", { decimalMark: "point" })).toContain("1:1250 ");
    expect(await weigh("1,250 / 2 / 3", { decimalMark: "comma" })).toContain("1:1.25 ");
  });

  test("a point that could be either is asked about, or else warned of", async () => {
    await expect(weigh("12.500 / 900 / 3")).rejects.toThrow(
      "--decimal-mark comma  for 12.500 as over",
    );
    expect(await weigh("12.500 / 900 / 3", { decimalMark: "comma" })).toContain("1:12500 ");
    expect(await weigh("1.234 / 5.678 / 9.001")).toMatch(/1:1.234 .*not as thousands/);
    expect(await weigh("12.500 / 0.125 / 3")).toBe("1:12.5 2:0.125 3:3 | 1-2 2-3");
  });

  test("currencies are not added up", () =>
    expect(weigh("$1 / €2 / 3")).rejects.toThrow("mixes amounts"));
});

describe("a second table", () => {
  async function batch(files: Record<string, string>, options = {}) {
    const inputs = Object.entries(files).map(([name, content]) => ({ name, content }));
    const { graphs, refused } = await readGraphs(inputs, options);
    return [...graphs.map(describeGraph), ...refused.map(({ name }) => `${name} refused`)];
  }
  const people = "Who,Team,Pay\nCy,red,7\nBo,red,6\nAnn Lee,blue,5\nDi,blue,2\n";
  const paid = "Ann Lee:5 Bo:6 Cy:7 Di:2 | Ann Lee-Bo Bo-Cy";

  test("is the node table if its labels match, whatever it is called", async () => {
    expect(await batch({ x: people, y: named }, { weightColumn: "Pay" })).toEqual([paid]);
    expect(
      await batch({ x: "site,size\n1,3\n2,1\n3,2\n", y: counted }, { weightColumn: "size" }),
    ).toEqual(["1:3 2 3:2 | 1-2 2-3"]);
    expect(await batch({ x: "1 5\n2 9\n3 7\n", y: counted })).toEqual(["1:5 2:9 3:7 | 1-2 2-3"]);
    const lists = "name,foes\nAnn Lee,Bo\nBo,Ann Lee;Cy\nCy,Bo\n";
    expect(await batch({ x: people, y: lists }, { weightColumn: "Pay" })).toEqual([paid]);
  });

  test("is not, if they do not match or if it has edges itself", async () => {
    expect(await batch({ x: "id,weight\np,1\nq,2\n", y: "a b\n" })).toEqual([
      "a b | a-b",
      "x refused",
    ]);
    expect(await batch({ x: "1 2\n2 3\n3 1\n", y: "1 2\n2 3\n" })).toHaveLength(2);
  });

  test("gives the drawing its coordinates", async () => {
    const graph = await readGraph("2 1\n", { weightsFile: "id,x,y\n2,5,6\n0,1,2\n1,3,4\n" });
    expect(graph.coordinates).toEqual([1, 2, 3, 4, 5, 6]);
  });
});

describe("a workbook", () => {
  /** As Excel writes one: with shared texts, and with dates as numbers in the style 1. */
  function workbook(sheets: Record<string, (string | number | { days: number } | null)[][]>) {
    const texts: string[] = [];
    const cell = (value: string | number | { days: number } | null, place: string) => {
      if (typeof value === "string")
        return `<c r="${place}" t="s"><v>${texts.push(value) - 1}</v></c>`;
      if (typeof value === "number")
        return `<c r="${place}"><f>1</f><v>${value.toPrecision(17)}</v></c>`;
      return value ? `<c r="${place}" s="1"><v>${value.days}</v></c>` : "";
    };
    const names = Object.keys(sheets);
    const parts = Object.values(sheets).map((rows, sheet) => {
      const xml = rows.map(
        (row, at) =>
          `<row r="${at + 1}">${row.map((value, column) => cell(value, "ABCDE"[column] + (at + 1))).join("")}</row>`,
      );
      return [`s${sheet}.xml`, `<worksheet><sheetData>${xml.join("")}</sheetData></worksheet>`];
    });
    const each = (items: string[], make: (item: string, at: number) => string) =>
      items.map(make).join("");
    parts.push(
      [
        "workbook.xml",
        `<workbook>${each(names, (name, at) => `<sheet name="${name}" r:id="r${at}"/>`)}</workbook>`,
      ],
      [
        "_rels/workbook.xml.rels",
        `<all>${each(names, (_, at) => `<Relationship Id="r${at}" Target="s${at}.xml"/>`)}</all>`,
      ],
      [
        "sharedStrings.xml",
        `<sst>${each(texts, (text) => `<si><r><t>${text}</t></r></si>`)}</sst>`,
      ],
      [
        "styles.xml",
        '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
      ],
    );
    return {
      name: "book.xlsx",
      content: zipSync(
        Object.fromEntries(parts.map(([path, xml]) => [`xl/${path}`, strToU8(xml)])),
      ),
    };
  }

  test("has its sheets paired, and its notes skipped", async () => {
    const book = workbook({
      Notes: [["Read me first"]],
      Pairs: [["Clashes"], [], [null, "From", "To"], [null, "a", "b"]],
      Things: [
        ["Name", "Weight"],
        ["a", 0.1],
        ["b", 2],
      ],
    });
    const { graphs, refused, skipped } = await readGraphs([book]);
    expect(graphs.map((graph) => `${graph.name}: ${describeGraph(graph)}`)).toEqual([
      "book.xlsx/Pairs: a:0.1 b:2 | a-b",
    ]);
    expect([refused, skipped]).toEqual([[], ["book.xlsx/Notes"]]);
  });

  test("has dates that touch exactly, though they are stored as fractions", async () => {
    const at = (hours: number) => ({ days: 46_090 + hours / 24 });
    const book = workbook({
      Talks: [
        ["Talk", "Start", "End"],
        ["a", at(8), at(10)],
        ["b", at(9), at(11 + 1e-9)],
        ["c", at(11), at(12)],
      ],
    });
    const graph = await readGraph(book, { conflict: ["overlap:Start,End"] });
    expect(describeGraph(graph)).toBe("a b c | a-b");
    expect(graph.source?.table?.rows[0]).toEqual(["a", "2026-03-09 08:00", "2026-03-09 10:00"]);
  });
});
