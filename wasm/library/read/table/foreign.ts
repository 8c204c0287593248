import type { Frame } from "./frame.js";
import { isNumber, wholeNumber } from "./numbers.js";
import type { Pair } from "./pair.js";
import { widthOf } from "./table.js";

const isMixed = (labels: readonly string[]) => labels.some(isNumber) && !labels.every(isNumber);

/**
 * Many formats have lines of two words without being lists of edges. They give themselves away by
 * having lines of several kinds. Returns the sign of that, if there is one.
 */
export function signOfSections(frame: Frame, [from, to]: Pair): string | undefined {
  const { title, header, body, comments, complete, table, start } = frame;
  const isEnd = (label = ""): boolean => from.values.has(label) || to.values.has(label);
  if (title.filter(({ cells }) => isEnd(cells[0])).length > 1 && from.kind === "text") {
    return `the vertices seem to be listed above line ${start}, and the edges from there on`;
  }
  const changes = to.cells.filter(
    (cell, row) => row > 0 && isNumber(cell) !== isNumber(to.cells[row - 1] ?? ""),
  ).length;
  const numbers = to.cells.filter(isNumber).length;
  if (
    changes === 1 &&
    Math.min(numbers, body.length - numbers) > 1 &&
    !isMixed([...from.values]) &&
    !to.cells.includes("") &&
    to.kind === "text"
  ) {
    return "it seems to hold two tables, one below the other";
  }
  if (from.cells.every((cell) => /[([][^)\]]*$/.test(cell)) && body.length > 0)
    return "its cells are cut inside brackets";
  if (table.delimiter !== " ") return undefined;
  const above = header && !header.remark ? [...title, header] : title;
  const setting = above.find(({ cells }) =>
    /\bn ?= ?\d|^data:$|^[@*]\w|_SECTION$/i.test(cells.join(" ")),
  );
  if (setting) return `line ${setting.line} belongs to a format that is not read`;

  const dividers = comments.filter(({ line }) => line > start && line < (body.at(-1)?.line ?? 0));
  // A blank line or a comment parts the vertices from the edges.
  const cut = body.findIndex(({ line }, row) => row > 0 && line > (body[row - 1]?.line ?? 0) + 1);
  const listed = new Set(from.cells.slice(0, cut));
  const rest = [from, to].flatMap(({ cells }) => cells.slice(cut));
  const chained = to.cells.slice(0, cut).filter((label, row) => label === from.cells[row + 1]);
  const marked = dividers.length === 1 && dividers[0]?.cells.join("") === "#";
  const parted = marked ? cut > 1 : cut > 3 && 2 * chained.length < cut - 1;
  if (parted && listed.size === cut && rest.every((label) => listed.has(label))) {
    return `the vertices seem to be listed above line ${body[cut]?.line}, and the edges from there on`;
  }
  const heads = comments.map(({ cells }) => (cells.length === 2 ? (cells[1] ?? "") : ""));
  const isLabel = (word: string): boolean => from.values.has(word) || !!wholeNumber(word);
  if (
    dividers.length > 0 &&
    heads.every(Boolean) &&
    heads.some(isLabel) &&
    (comments[0]?.line ?? 0) < start
  ) {
    return "each comment seems to name the vertex whose neighbours follow it";
  }
  const [vertices = 0, edges = 0] = body[0]?.cells.map(Number) ?? [];
  const counts = body
    .slice(1, vertices + 1)
    .every(({ cells }, at, all) => Number(cells[0]) === Number(all[0]?.cells[0]) + at);
  if (complete && vertices > 2 && edges > 0 && body.length === 1 + vertices + edges && counts) {
    return `below line ${start} there seems to be a line for each vertex, and then one for each edge`;
  }

  const loops = from.cells.map((label, row) => label === to.cells[row]);
  const negative = body.map(({ cells }) => cells[2]?.startsWith("-"));
  if (
    new Set(loops).size === 2 &&
    new Set(loops.map((loop, row) => loop === negative[row])).size === 1 &&
    negative.some(Boolean)
  ) {
    return "its diagonal seems to hold weights, as that of a QUBO does";
  }

  const [sources, targets] = [[...from.values], [...to.values]];
  const words = to.cells.filter((cell) => to.values.has(cell) && !isNumber(cell));
  const ragged = body.some(({ cells }) => cells.length !== widthOf(body.slice(0, 1)));
  const signed = [...sources, ...targets].filter((label) => /^-\d+$/.test(label)).length > 1;
  const clauses = signed && body.every(({ cells }) => cells.at(-1) === "0");
  const odd =
    ragged || clauses
      ? isMixed([...sources, ...targets]) || signed
      : !isMixed(sources) && isMixed(targets) && words.length > 2;
  return odd ? "its lines are of several kinds, unlike those of an edge list" : undefined;
}
