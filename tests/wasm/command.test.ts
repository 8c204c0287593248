import { once } from "node:events";
import { text } from "node:stream/consumers";
import { strToU8, zipSync } from "fflate";
import { parseResults } from "mwis-dd";
import { expect, test } from "vitest";
import { dimacs, workspace } from "./support/command.js";
import { hopeless } from "./support/solving.js";

const path = "p edge 3 2\nn 1 2\nn 2 3\nn 3 2\ne 1 2\ne 2 3\n";

test("a solve tells people the optimum and the solution", async () => {
  const { status, out, errors } = await workspace({ "a.clq": path }).mwis("solve a.clq");
  expect({ status, errors }).toEqual({ status: 0, errors: "" });
  expect(out).toMatch(/weight 4, proved optimal\n.*2 vertices: 1 3\n/);
});

test("files, folders, zips and standard input are solved, and a bad one loses no other", async () => {
  const { mwis } = workspace({
    "bad.clq": "p edge 3 1\ne 1 9\n",
    "set/10.clq": path,
    "set/9.clq": path,
    "set/.hidden": path,
    "set/tables/edges.csv": "Source,Target\nx,y\n",
    "set/tables/nodes.csv": "Id,Weight\nx,4\ny,1\n",
    "set.zip": zipSync({ "inner.clq": strToU8(path) }),
  });
  const { status, out, errors } = await mwis("solve bad.clq absent.clq set set.zip - --json", path);
  expect(status).toBe(1);
  expect(errors).toMatch(/^error: bad\.clq: line 2/im);
  expect(errors).toContain("error: absent.clq: no such file or directory");
  expect(parseResults(out).results.map(({ file, value }) => `${file} ${value}`)).toEqual([
    "set/9.clq 4",
    "set/10.clq 4",
    "set/tables/edges.csv 4",
    expect.stringMatching(/inner\.clq 4$/),
    "stdin 4",
  ]);
});

test("flags reach the reader and the solver, and the solution its file", async () => {
  const { mwis, read } = workspace({ "a.clq": path, weights: "5\n1\n7\n" });
  const { out } = await mwis(
    "solve a.clq --weights-file weights --problem vertex-cover --include 1 --include 3 --json --output out --output-format kamis",
  );
  expect(JSON.parse(out)).toMatchObject({ value: "12", settings: { include: ["1", "3"] } });
  expect(read("out")).toBe("1\n0\n1\n");
  expect((await mwis("solve a.clq --output -")).out).toBe("1\n3\n");
});

test.each([
  ["solve", "missing required argument"],
  ["solve a.clq --width 0", "must be a whole number from 1"],
  ["solve a.clq --strategy best", 'no strategy "best"'],
  ["solve a.clq --output a.clq", "would be overwritten"],
  ["solve a.clq b.clq --output out", "for one graph, not 2"],
  ["compare a.clq --shard 0/2", "I from 1 to N"],
  ["generate --vertices 5 --density 2", "from 0 to 1"],
])("mwis %s is wrong usage", async (line, message) => {
  const { status, out, errors } = await workspace({ "a.clq": path, "b.clq": path }).mwis(line);
  expect({ status, out }).toEqual({ status: 2, out: "" });
  expect(errors).toContain(message);
});

test("a label cannot drive the terminal", async () => {
  const graph = JSON.stringify({ nodes: [{ id: "a\x1b[2J" }], links: [] });
  const { out } = await workspace().mwis("solve -", graph);
  expect(out).toContain("a\ufffd[2J");
});

test("generate repeats itself for a seed, in a form that solve reads", async () => {
  const { mwis, read } = workspace();
  const { out } = await mwis("generate --vertices 30 --density 0.3 --seed 5");
  await mwis("generate --vertices 30 --density 0.3 --seed 5 --output again");
  expect(read("again")).toBe(out);
  expect(JSON.parse((await mwis("solve again --json")).out)).toMatchObject({ vertices: 30 });
});

test("Ctrl-C prints the best result so far", async () => {
  const child = workspace({ "a.clq": path, "hard.clq": dimacs(hopeless) }).start(
    "solve a.clq hard.clq --json",
  );
  await once(child.stdout, "data");
  // The command gives no sign of having begun the second graph, so this leaves it ample time.
  setTimeout(() => child.kill("SIGINT"), 1500);
  const [out, [status]] = await Promise.all([text(child.stdout), once(child, "exit")]);
  expect(status).toBe(0);
  expect(JSON.parse(out)).toMatchObject({
    file: "hard.clq",
    status: "stopped",
    stoppedBy: "abort",
  });
});
