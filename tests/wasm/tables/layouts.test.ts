import { type ReadOptions, readGraph, readGraphs } from "mwis-dd";
import { describe, expect, test } from "vitest";
import { describeGraph, read } from "../formats/describe.js";

/** Lines are written with " / " between them. */
const text = (lines: string) => `${lines.replaceAll(" / ", "\n")}\n`;
const graphOf = async (lines: string, options?: ReadOptions) =>
  describeGraph(await readGraph(text(lines), options));

const paw = "a b c d | a-b a-c b-c c-d";
const paw0 = "0 1 2 3 | 0-1 0-2 1-2 2-3";
const paw1 = "1 2 3 4 | 1-2 1-3 2-3 3-4";

describe("a table is read unasked", () => {
  test.each([
    ['"from" "to" / "1" "a" "b" / "2" "a" "c" / "3" "b" "c" / "4" "c" "d"', paw],
    [",0,1 / 0,0,1 / 1,0,2 / 2,1,2 / 3,2,3", paw0],
    ["0,1 / a,b / a,c / b,c / c,d", paw],
    ["id,paper1,paper2 / 1,a,b / 2,a,c / 3,b,c / 4,c,d", paw],
    ["no,why,who,whom / 1,kit,a,b / 2,kit,a,c / 3,room,b,c / 4,kit,c,d", paw],
    ["a\tbinds\tb / a\tbinds\tc / b\tcuts\tc / c\tbinds\td", paw],
    ["FID1 IID1 FID2 IID2 Z0 Z1 / F a F b 0 1 / F a G c 1 0 / F b G c 1 0 / G c G d 0 1", paw],
    ["id1,id2,age1,age2 / 1,2,30,40 / 1,3,30,30 / 2,3,40,30 / 3,4,30,50", paw1],
    ["a,b,a / a,c,c / b,c,b / c,d,d", paw],
    ["# weight u v / 9 0 1 / 9 0 2 / 7 1 2 / 8 2 3", paw0],
    ["| from | to | / |---|---| / | a | b | / | a | c | / | b | c | / | c | d |", paw],
    ["a -> b / a -> c / b -> c / c -> d", paw],
    ["0--1 / 0--2 / 1--2 / 2--3", paw0],
    ["New York -> Rome / Rome -> San Jose", "New York Rome San Jose | New York-Rome Rome-San Jose"],
    ["('a', 'b') / ('a', 'c') / ('b', 'c') / ('c', 'd')", paw],
    ["x|1 x|2 / x|2 x|3", "x|1 x|2 x|3 | x|1-x|2 x|2-x|3"],
    ["Art: old,Hall / Art: new,Hall", "Art: old Hall Art: new | Art: old-Hall Hall-Art: new"],
    ["0 1 5 / 0 2 7 / 0 3 1", "0 1 2 3 | 0-1 0-2 0-3"],
    ["1 2 3 / 2 3 1 / 3 4 4 / 4 5 2", "1 2 3 4 5 | 1-2 2-3 3-4 4-5"],
    ["source,target / 0,1.0 / 0,2.0 / 1,2.0 / 2,3.0 / 4,", "0 1 2 3 4 | 0-1 0-2 1-2 2-3"],
    ["99999 1e+05 / 100000 7", "7 99999 100000 | 7-100000 99999-100000"],
    ["1.0 2.0 / 2.0 3.0", "1.0 2.0 3.0 | 1.0-2.0 2.0-3.0"],
    ['"from","to" / "a","NA" / "b",NA', "a NA b | a-NA"],
    ["from,to / ZA,NA / ZA,BW", "ZA NA BW | ZA-NA ZA-BW"],
    ["from,to / a,b / c,NA", "a b c | a-b"],
    ["1 2 / 3 NA", "1 2 3 | 1-2"],
    ["Source,Target / a,b / % c,b / # of d,a", "a b % c # of d | a-b a-# of d b-% c"],
    ['Source,Target / "a / # b",c', "a\n# b c | a\n# b-c"],
    ["0 1 2 / 1 0 2 / 2 0 1 3 / 3 2", paw0],
    ["4 3 / 3 1 2 4 / 1 2 3 / 2 1 3", paw1],
    ["4 / 0 1 2 / 1 2 / 2 3 / 3", paw0],
    ["9 / 0 1 2 / 1 2 / 2 3 / 3", "0 1 2 3 9 | 0-1 0-2 1-2 2-3"],
    ["0,1,2,-1 / 1,0,2,-1 / 2,0,1,3 / 3,2,-1,-1", paw0],
    ['"a";"b";"c" / "b" / "c" / "d" / "e"', "a b c d e | a-b a-c"],
    ["id,course,clashes_with / 1,0,1 / 2,0,2 / 3,1,2 / 4,2,3", paw0],
    ["no,course,conflicts / 1,a,b; c / 2,b,a; c / 3,c,a; b; d / 4,d,c", paw],
    ["conflicts,course / b; c,a / a; c,b / a; b; d,c / c,d", paw],
    ["a: b, c / b: c / c: d / d:", paw],
    ["name,rival1,rival2 / a,b,c / b,c, / c,d, / d,,", paw],
    [
      "item,value,conflicts with / a,5,b; c / b,2,c / c,1,d / d,1,",
      "a:5 b:2 c d | a-b a-c b-c c-d",
    ],
    ["1,.5,.5,0 / .5,1,.5,0 / .5,.5,1,.2 / 0,0,.2,1", paw1],
    ["0 / 1 0 / 1 1 0 / 0 0 1 0", paw1],
    ['{"a": ["b", "c"], "b": ["c"], "c": ["d"], "d": []}', paw],
    ['{"result": [{"u": 0, "v": 1}, {"u": 0, "v": 2}, {"u": 1, "v": 2}, {"u": 2, "v": 3}]}', paw0],
    ["[(0, 1), (0, 2), (1, 2), (2, 3)]", paw0],
    ["{0: [1, 2], 1: [2], 2: [3], 3: []}", paw0],
    ["FID1 IID1 FID2 IID2 / F 1 F 2 / F 1 G 3 / F 2 G 3 / G 3 G 4", paw1],
    ["Source,Target / a,b / Taken from the last survey,", "a b | a-b"],
    ['source,target / a,"b, c" / b,c / c,d', paw],
    ["0 1 1", "0 1 | 0-1"],
    ["Person,Friend,weight / A,B,5", "A B | A-B"],
    ["ZA BW / BW NA", "ZA BW NA | ZA-BW BW-NA"],
    ["a-b / a-c / b-c / c-d", paw],
    ["start,end,weight / 1,2,5 / 1,3,1 / 2,3,4 / 3,4,2", paw1],
    ["Date,Home,Away / 2026-03-01,1,2 / 2026-03-02,1,3 / 2026-03-03,2,3 / 2026-03-04,3,4", paw1],
    ["0 1 / 0 0 1 / 1 0 2 / 2 1 2 / 3 2 3", paw0],
    ["0 1 2 3 / 0 0 1 1 0 / 1 1 0 1 0 / 2 1 1 0 1 / 3 0 0 1 0", paw0],
    ["u v / 3 2 / 1 0 / 2 1", "0 1 2 3 | 0-1 1-2 2-3"],
    ["ann bo / cy di / cy ed / di ed", "ann bo cy di ed | ann-bo cy-di cy-ed di-ed"],
    ["2 1 / 3 1 / 4 2 / 5 2 / 6 1", "1 2 3 4 5 6 | 1-2 1-3 1-6 2-4 2-5"],
    ["1 3 4 / 1 4 3 / 2 3 3 / 2 5 4", "1 2 3 4 5 | 1-3 1-4 2-3 2-5"],
    ["from,to / ZA,BW / AO,NA", "ZA BW AO NA | ZA-BW AO-NA"],
    [
      "2026-03-02 2026-03-01 / 2026-03-01 2026-03-03",
      "2026-03-02 2026-03-01 2026-03-03 | 2026-03-02-2026-03-01 2026-03-01-2026-03-03",
    ],
    ["[0, 1] / [0, 2] / [1, 2] / [2, 3]", paw0],
  ])("%s", async (lines, expected) => expect(await graphOf(lines)).toBe(expected));

  test.each([
    ["Source,Target,Why / a,b,kit", '1 column was left out: "Why"'],
    [
      "Source,Target / a,b / b,c / # a,c",
      "1 line that looks like data was skipped as a comment, from line 4",
    ],
    ["a b / #c b", "1 line that looks like data was skipped as a comment, from line 2"],
    ["a b 4 / a c 2 / a d 7 / b c 1 / b d 3 / c d 9", "nearly every pair is an edge"],
    ["1,1,0 / 1,1,1 / 0,1,1", "the diagonal is filled"],
  ])("%s warns", async (lines, warning) => expect(await read(text(lines))).toContain(warning));

  test("long lists of JSON lose no item between their batches", async () => {
    const items = Array.from({ length: 20_000 }, (_, at) =>
      JSON.stringify({ from: `"],${at}`, to: `"],${at + 1}` }),
    );
    for (const json of [`[${items}]`, items.join("\r\n")]) {
      const graph = await readGraph(json, { packed: true });
      expect([graph.vertices, graph.edges.length]).toEqual([20_001, 40_000]);
    }
  });

  test("a matrix that is larger than the sample keeps its labels", async () => {
    const labels = Array.from({ length: 500 }, (_, at) => `v${at}`);
    const rows = labels.map((label, row) => [
      label,
      labels.map((_, at) => Number(Math.abs(at - row) === 1)),
    ]);
    const graph = await readGraph([["", labels], ...rows].join("\n"));
    expect([graph.labels, graph.edges.length]).toEqual([labels, 499]);
  });
});

describe("an unclear table is asked about", () => {
  const allPairs = "a,b,.9 / a,c,.8 / a,d,.1 / b,c,.7 / b,d,.2 / c,d,.6";
  test.each([
    ["0,0,1 / 1,0,2 / 2,1,2 / 3,2,3", "--columns 2,3", paw0],
    ["FID1 ID1 FID2 ID2 / A a B b / A a C c / B b C c / C c D d", "--columns ID1,ID2", paw],
    ["cat,foe / a,b / a,c / b,c / c,d", "--header yes", paw],
    [`id1,id2,r / ${allPairs}`, "--where 'r>0.5'", paw],
    ["u,v,clash / a,b,yes / a,c,yes / a,d,no / b,c,yes / c,d,yes", "--where clash=yes", paw],
    [",a,b,c,d / a,0,1,2,9 / b,1,0,3,8 / c,2,3,0,4 / d,9,8,4,0", "--where 'value<5'", paw],
    ["job,start,end / a,1,4 / b,2,5 / c,3,7 / d,5,8", "--conflict overlap:start,end", paw],
    [
      "talk,from,to / a,9:00,11:00 / b,9:30,11:30 / c,10:00,13:00 / d,11:30,14:00",
      "--conflict overlap:from,to",
      paw,
    ],
    ["10 40 / 20 50 / 30 70 / 50 80", "--conflict overlap:1,2", paw1],
    ["1 1 4 / 2 2 5 / 3 3 7 / 4 5 8", "--conflict overlap:2,3", paw1],
    ["start,end,weight / 1,4,1 / 2,5,1 / 3,7,1 / 5,8,1", "--conflict overlap:start,end", paw1],
    ["1 5 / 2 7 / 3 2 / 4 9", "--layout pairs", "1 2 3 4 5 7 9 | 1-5 2-3 2-7 4-9"],
    ["from,to / a,b / ,c / b,c / c,d / ,a", "--layout neighbours", paw],
    ["a 2 b c / b 2 a c / c 3 a b d / d 1 c", "--layout neighbours --columns 1,3", paw],
    ["1 1 2 / 1 1 3 / 1 2 3 / 1 3 4 / 1 2 1", "--columns 2,3", paw1],
    ["name,team / a,red / b,red / c,blue", "--conflict same:team", "a b c | a-b"],
    ["id,x,y / 1,0,0 / 2,1,0 / 3,5,5", "--conflict near:x,y,1", "1 2 3 | 1-2"],
    [",p,q,r / a,0,1,0 / b,0,0,1 / c,1,0,0", "--layout matrix", "a b c | a-b a-c b-c"],
  ])("%s offers %s", async (lines, flags, expected) => {
    const [{ message, table }] = (await readGraphs([text(lines)])).refused;
    const offered = message
      .split("\n")
      .slice(1)
      .findIndex((line) => line.startsWith(`  ${flags}  `));
    expect(offered, message).toBeGreaterThanOrEqual(0);
    expect(await graphOf(lines, table?.readings[offered].options)).toBe(expected);
  });

  test.each([
    ["LAD", "4 / 2 1 2 / 2 0 2 / 3 0 1 3 / 1 2"],
    ["LGL", "# a / b 1 / c 2 / # b / c 1 / # c / d 3"],
    ["TGF", "1 a / 2 b / 3 c / # / 1 2 / 2 3"],
    ["TGF with numbers for names", "1 10 / 2 20 / 3 30 / # / 1 2 / 2 3"],
    ["DL", "DL n=5 / format = edgelist1 / data: / 1 2 / 1 3 / 2 3 / 3 4"],
    ["WCNF", "h -1 -2 0 / h -2 -3 0 / 4 1 0 / 7 2 0 / 2 3 0"],
    ["WCNF with a top weight", "99 -1 -2 0 / 99 -2 -3 0 / 4 1 0 / 7 2 0 / 2 3 0"],
    ["CNF", "-1 -2 0 / -2 -3 0 / -3 -4 0 / -1 -3 0"],
    ["QUBO", "0 0 -4 / 1 1 -7 / 2 2 -3 / 0 1 20 / 1 2 20"],
    [
      "TSPLIB",
      "NAME: t / TYPE: TSP / DIMENSION: 3 / NODE_COORD_SECTION / 1 2 3 / 2 1 1 / 3 3 2 / EOF",
    ],
    ["weights above the edges", "3 2 / 1 5 / 2 6 / 3 7 / 1 2 / 2 3"],
    ["weights above a matrix", "3 / 5 9 4 / 0 1 0 / 1 0 1 / 0 1 0"],
    ["edges as columns", "0 0 1 2 3 / 1 2 2 3 4"],
    ["neighbours with weights", "1 2 5 3 4 / 2 1 5 3 2 / 3 1 4 2 2 4 1 / 4 3 1"],
    ["neighbours after their count", "1 2 2 3 / 2 2 1 3 / 3 3 1 2 4 / 4 1 3"],
    ["groups", "a b c / b d / a d e f / c f"],
    ["triples", "a,b,c / a,c,d / b,d,e / a,e,b"],
    ["an incidence matrix", ",e1,e2,e3,e4 / a,1,1,0,0 / b,1,0,1,0 / c,0,1,1,1"],
    ["points with whole coordinates", "x,y,weight / 1,5,10 / 2,7,20 / 9,3,5 / 4,4,1"],
    ["GDF", "nodedef>name,w / a,1 / b,2 / c,3 / edgedef>node1,node2 / a,b / b,c"],
    ["vertices above edges", "id,weight / a,1 / b,2 / c,3 / source,target / a,b"],
    ["facts", "edge(1,2). / edge(2,3)."],
    ["people numbered in each family", "FID1 IID1 FID2 IID2 / F 1 F 2 / G 1 G 2 / F 1 H 1"],
    ["ranges on chromosomes", "chr1\t100\t200 / chr1\t150\t300 / chr2\t100\t250"],
    ["numbered points", "1 565 575 / 2 25 185 / 3 345 750 / 4 945 685"],
    ["weights below a matrix", "A,B,C / 0,1,0 / 1,0,1 / 0,1,0 / 5,6,7"],
    ["who is free on which day", ",Mon,Tue / Ann,1,0 / Bo,0,1 / Cy,1,1 / Di,0,0"],
    ["correlations", ",a,b,c / a,1,.2,0 / b,.2,1,-.9 / c,0,-.9,1"],
    ["two copies of a column", "name,shared name / p,p / q,q"],
    ["small weights", "1 2 / 2 1 / 3 3 / 4 1 / 5 2 / 6 3 / 7 1"],
    ["weights of large ids", "1001 4 / 1007 9 / 1012 4 / 1020 7"],
    ["spans that use every number", "1 3 / 2 5 / 4 6 / 6 7 / 5 8 / 7 9"],
    ["starts and lengths", "start,duration / 1,3 / 2,4 / 4,2 / 7,3"],
    ["two kinds of ids", "pupil_no,exam_no / 1,1 / 1,2 / 2,1 / 2,3 / 3,2"],
    ["hours", "9 11 / 10 12 / 9 10 / 11 14 / 10 12 / 13 15"],
    ["scattered points", "51 7 / 13 88 / 90 42 / 5 61 / 77 19 / 33 2 / 68 95 / 24 46"],
    ["weights, a blank line and edges", "1 4 / 2 9 / 3 1 / 4 7 /  / 1 2 / 2 3 / 1 4"],
    ["a cross table", "source,b,c,d / a,1,1,0 / b,0,1,0 / c,0,0,1"],
    ["a wrapped list", "1 2 1 3 2 / 3 3 4 4 1 / 2 4 1 5 5"],
    ["edges on one line", "a-b, a-c, b-c, c-d, d-e"],
    ["counts above names", "3 2 / a b / b c"],
    ["points", "0.5 1.25 / 2.5 0.75 / 1.5 3.5"],
  ])("%s does not pass for an edge list", async (_, lines) => {
    expect((await readGraphs([text(lines)])).graphs.map(describeGraph)).toEqual([]);
  });
});

describe("the user can say", () => {
  const scores = "one,two,r,kind / a,b,0.30,x / b,c,0.3000000000000000001,y / c,d,NA,x / d,d,1,x";
  test.each<[string, ReadOptions, string]>([
    [scores, { where: ["r > 0.3"] }, "a b c d | b-c"],
    [scores, { where: ["r>=.3", "KIND != y"] }, "a b c d | a-b"],
    [scores, { where: ["3=0.3"], columns: ["two", "one"] }, "b a c d | b-a"],
    ["a;b;0,5 / b;c;1,5", { where: ["3<1"] }, "a b c | a-b"],
    ["3 2 / 1 2 5 / 2 3 9", { where: ["3>6"] }, "1 2 3 | 2-3"],
    ["from,to / a,b", { header: "no" }, "from to a b | from-to a-b"],
    ["1 2 / 3 4", { header: "yes" }, "3 4 | 3-4"],
    ["0,1,0 / 1,0,1 / 0,1,0", { layout: "pairs" }, "0 1 | 0-1"],
    ["1 2 3 / 4 5 6", { layout: "neighbours" }, "1 2 3 4 5 6 | 1-2 1-3 4-5 4-6"],
    [
      "no,who,foes / 1,a,b c / 2,b,d",
      { layout: "neighbours", columns: ["who", "foes"] },
      "a b c d | a-b a-c b-d",
    ],
    ["0,1,1 / 1,0,0 / 1,0,0", { where: ["value=0"] }, "1 2 3 | 2-3"],
  ])("%s with %j", async (lines, options, expected) =>
    expect(await graphOf(lines, options)).toBe(expected),
  );

  test.each<[string, ReadOptions, string]>([
    [scores, { columns: ["one", "three"] }, 'no column "three"; the columns are "one", "two"'],
    [scores, { where: ["kind>1"] }, 'line 2: "x" is not a number'],
    [scores, { where: ["r"] }, "--where takes a column"],
    [scores, { conflict: ["near:r"] }, "--conflict takes"],
    [scores, { columns: ["one"] }, "two different columns"],
    [scores, { layout: "items" }, "--conflict has to say"],
    ["p edge 2 1 / e 1 2", { where: ["3>1"] }, "--where is for tables"],
  ])("%s with %j is refused", (lines, options, cause) =>
    expect(graphOf(lines, options)).rejects.toThrow(cause),
  );
});

describe("items", () => {
  const overlap = { conflict: ["overlap:from,to"] };
  const spans = (cells: string) =>
    `id;from;to / ${cells
      .split(" / ")
      .map((span, at) => `${"abc"[at]};${span}`)
      .join(" / ")}`;

  test.each([
    "9:00;10:00 / 9:59;11:00 / 11:00;24:00",
    "11 am;1 PM / 12:30 p.m.;2pm / 2:00 PM;3:00 PM",
    "Mon 22:00;Tue 2:00 / Tue 1:00;Tue 9:00 / Tue 9:00;Wed 1:00",
    "2026-03-30;2026-04-02 / 2026-04-01;2026-04-05 / 2026-04-05;2027-01-01",
    "2026-03-09T09:00Z;2026-03-09T10:00Z / 2026-03-09T10:30+01:00;2026-03-09T11:00Z / 2026-03-09T06:00-05:00;2026-03-09T12:00Z",
    "30/3/2026;2/4/2026 / 1/4/2026;5/4/2026 / 5/4/2026;1/5/2026",
    "3/30/26 9:00;4/2/26 9:00 / 4/1/26 9:00;4/5/26 9:00 / 4/5/26 9:00;5/1/26 9:00",
    "30 Mar 2026;2-Apr-26 / Apr 1, 2026;5 April 2026 / 5 Apr 2026;1 May 2026",
    "0,5;1,5 / 1,25;2 / 2,0;3",
    "0;9007199254740993 / 9007199254740992;9007199254740995 / 9007199254740995;1e17",
  ])("%s", async (cells) => expect(await graphOf(spans(cells), overlap)).toBe("a b c | a-b"));

  test.each([
    ["1/2/2026;3/4/2026", "day or its month first"],
    ["9:00;10:00 / 22:00;2:00", "line 3: it ends before it starts"],
    ["1;2 / 3;", 'line 3: there is no value under "to"'],
    ["2026-02-27;2026-02-30", '"2026-02-30" is not a number, a time or a date'],
    ["9:00;2026-02-03 10:00", "differs from the times above"],
  ])("%s is refused", (cells, cause) =>
    expect(graphOf(spans(cells), overlap)).rejects.toThrow(cause),
  );

  const rooms = "code,title,room,weight,fee / 7,a,r,2,$5 / 8,b,r,3,$6 / 9,c,,1,$7 / 6,d,,1,$8";
  const same = { conflict: ["same:room"] };
  test("labels and weights come from their columns", async () => {
    expect(await graphOf(rooms, same)).toBe("7:2 8:3 9 6 | 7-8");
    expect(await graphOf(rooms, { ...same, labelColumn: "title", weightColumn: "fee" })).toBe(
      "a:5 b:6 c:7 d:8 | a-b",
    );
    await expect(graphOf(rooms, { ...same, labelColumn: "room" })).rejects.toThrow(
      'line 3: the label "r" is used twice',
    );
  });

  test.each([
    ["x; y / y; z / w / x; y", "a b c d | a-b a-d b-d"],
    ["x, y / y, z / w / x", "a b c d | a-b a-d"],
    ["1 2 / 2 3 / 4 / 1.0", "a b c d | a-b a-d"],
    ["Lee, Ann / Lee, Bo / Lee, Ann / N/A", "a b c d | a-c"],
    ["B1 7 / B1 8 / - / -", "a b c d |"],
  ])("the same among %s", async (cells, expected) => {
    const rows = cells.split(" / ").map((cell, at) => `${"abcd"[at]},"${cell}"`);
    expect(await graphOf(`id,room / ${rows.join(" / ")}`, same)).toBe(expected);
  });

  test("sites keep their places", async () => {
    const graph = await readGraph(text("site,e,n / a,0.1,0.2 / b,0.4,0.6"), {
      conflict: ["near:e,n,0.5"],
    });
    expect(graph).toMatchObject({ edges: [[0, 1]], coordinates: [0.1, 0.2, 0.4, 0.6] });
  });
});
