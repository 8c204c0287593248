import { solve, writeSolution } from "mwis-dd";
import { expect, test } from "vitest";
import { difference } from "../../../web/controls/format.js";
import { weightsOf } from "../../../web/graphs/measures.js";

// The few figures that the page works out itself.

test("a cost is exact", () => {
  expect(difference("0.3", "0.1")).toBe("0.2");
  expect(difference("100", "-0.05")).toBe("100.05");
  expect(difference("1.25", "11.25")).toBe("-10");
  expect(difference("7.5", "7.5")).toBe("0");
  expect(difference("90071992547409930001", "1")).toBe("90071992547409930000");
});

test("the table's weights under a rule are the engine's", async () => {
  const labelLists = [
    undefined,
    ["a", "7", "c"],
    ["199", "00", "12345678901234567890399"],
    Uint32Array.of(0, 99, 1199),
    Uint32Array.of(5, 100, 399),
  ];
  for (const labels of labelLists) {
    for (const weights of ["file", "unit", "mod100", "mod200"] as const) {
      const graph = { vertices: 3, edges: [], weights: [4, 5, 6], labels };
      const table = await writeSolution(graph, await solve(graph, { weights }), "table");
      const written = table
        .trim()
        .split("\n")
        .slice(1)
        .map((line) => Number(line.split(",")[1]));
      expect([0, 1, 2].map(weightsOf(graph, weights)), `${labels} ${weights}`).toEqual(written);
    }
  }
});
