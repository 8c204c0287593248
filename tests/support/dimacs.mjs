/**
 * Plain DIMACS, which every peer reads.
 * @param {import("./shapes.mjs").Shape & { weights: readonly (number | bigint)[] }} graph
 */
export function toDimacs({ vertices, edges, weights }) {
  return [
    `p edge ${vertices} ${edges.length}\n`,
    weights.map((weight, vertex) => `n ${vertex + 1} ${weight}\n`).join(""),
    edges.map(([from, to]) => `e ${from + 1} ${to + 1}\n`).join(""),
  ].join("");
}

/**
 * The last number that a clique solver printed after the word "weight", on the same line.
 * @param {string} output
 */
export function printedWeight(output) {
  const digits = [...output.matchAll(/weight[^\d\n]*(\d+)/gi)].at(-1)?.[1];
  return digits === undefined ? undefined : BigInt(digits);
}
