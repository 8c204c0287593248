// A random graph, written as a table in one of the many ways that people and programs have.

import type { Random } from "../../support/random.mjs";

export interface Written {
  readonly text: string;
  /** As `contentOf` gives it. */
  readonly content: string;
  /** What the writer would answer to a question. */
  readonly answer: object;
}

const words =
  "ash birch cedar elm fir oak yew pine lime larch maple alder beech hazel holly rowan".split(" ");
const capital = (word: string) => word[0].toUpperCase() + word.slice(1);
const labelStyles = [
  (at: number) => `${at}`,
  (at: number) => `${at + 1}`,
  (at: number) => `${100 + 7 * at}`,
  (at: number) => `v${at + 1}`,
  (at: number) => words[at],
  (at: number) => `${capital(words[at])} ${capital(words[(at * 5 + 3) % 16])}`,
];
const endNames = [
  ["Source", "Target"],
  ["from", "to"],
  ["exam1", "exam2"],
  ["Gene A", "Gene B"],
  ["course", "clashes_with"],
  ["pupil", "opponent"],
];

/** The same whatever the order of the vertices. */
export function contentOf(labels: readonly unknown[], edges: readonly (readonly number[])[]) {
  const pairs = edges.map((ends) =>
    ends
      .map((end) => labels[end])
      .sort()
      .join("-"),
  );
  return `${[...labels].sort().join(" ")} | ${pairs.sort().join(" ")}`;
}

export function write(layout: "pairs" | "matrix" | "neighbours", random: Random): Written {
  const draw = () => random.fraction();
  const below = (count: number) => random.between(0, count - 1);
  const pick = <Item>(items: readonly Item[]) => random.pick(items);
  const maybe = (chance = 0.5) => random.chance(chance);

  const size = 5 + below(12);
  let labels = Array.from({ length: size }, (_, at) => at).map(pick(labelStyles));
  const density = 0.2 + 0.4 * draw();
  const all = labels.flatMap((_, to) => labels.slice(0, to).map((_, from) => [from, to]));
  // A table of pairs cannot show an isolated vertex, so each one gets an edge.
  const parents = labels.map((_, at) => (layout === "pairs" || at < 4 ? below(at) : -1));
  const edges = all.filter(([from, to]) => parents[to] === from || maybe(density));
  const joined = (a: number, b: number) =>
    edges.some(([u, v]) => u === Math.min(a, b) && v === Math.max(a, b));
  const headed = maybe();
  let header: string[];
  let rows: string[][];
  let columns: string[] | undefined;

  if (layout === "pairs") {
    const order = maybe()
      ? edges.toSorted((a, b) => a[0] - b[0])
      : edges
          .map((edge) => [draw(), ...edge])
          .sort()
          .map((edge) => edge.slice(1));
    const extras = [
      ["weight", () => `${1 + below(9)}`],
      ["score", () => draw().toFixed(2)],
      ["reason", () => pick(["room", "staff", "kit"])],
      ["type", () => "Undirected"],
    ].filter(() => maybe(0.25)) as [string, () => string][];
    header = [...pick(endNames), ...extras.map(([name]) => name)];
    rows = order.map((ends) => [
      ...ends.map((end) => labels[end]),
      ...extras.map(([, cell]) => cell()),
    ]);
    columns = ["1", "2"];
    if (maybe(0.4)) {
      const first = below(2);
      header = [pick(["", "id", "Unnamed: 0"]), ...header];
      rows = rows.map((cells, at) => [`${first + at}`, ...cells]);
      columns = ["2", "3"];
    }
  } else if (layout === "matrix") {
    const [yes, no] = pick([
      ["1", "0"],
      ["1.0", "0.0"],
      ["TRUE", "FALSE"],
      ["0.75", "0"],
    ]);
    const [named, diagonal] = [maybe(), maybe(0.2) ? yes : no];
    header = named ? [pick(["", "name"]), ...labels] : labels;
    rows = labels.map((label, a) => [
      ...(named ? [label] : []),
      ...labels.map((_, b) => (a === b ? diagonal : joined(a, b) ? yes : no)),
    ]);
    if (!named && !headed) labels = labels.map((_, at) => `${at + 1}`);
  } else {
    const [bothWays, separator] = [maybe(), pick([undefined, undefined, ", ", ";"])];
    header = pick([
      ["node", "neighbours"],
      ["course", "conflicts"],
    ]);
    rows = labels.map((label, a) => {
      const others = labels.filter((_, b) => joined(a, b) && (bothWays || b > a));
      return separator ? [label, others.join(separator)] : [label, ...others];
    });
  }

  const [delimiter, quotesAll] = [pick([",", ";", "\t", " "]), maybe(0.3)];
  const cell = (text: string) =>
    (quotesAll && !/^[\d.]+$/.test(text)) ||
    text.includes(delimiter) ||
    /[,;]/.test(text) ||
    (text === "" && delimiter === " ")
      ? `"${text}"`
      : text;
  return {
    text: (headed ? [header, ...rows] : rows)
      .map((cells) => `${cells.map(cell).join(delimiter)}\n`)
      .join(""),
    content: contentOf(labels, edges),
    answer: { layout, header: headed ? "yes" : "no", columns },
  };
}
