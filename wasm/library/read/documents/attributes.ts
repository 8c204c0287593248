import type { Builder } from "../builder.js";
import { excerpt } from "../faults.js";
import { detached } from "./id-index.js";

const decimal = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

const textOf = (value: string | number = ""): string => String(value);

interface Column {
  numeric: boolean;
  /** Whether its values are of use even if they are no numbers. Otherwise they are let go. */
  readonly wanted: boolean;
  /** Small whole numbers are kept as such, which takes no memory of their own. */
  values: (string | number | undefined)[];
}

/** The attributes of a document's vertices, among which may be labels, weights and coordinates. */
export class Attributes {
  readonly #columns = new Map<string, Column>();
  /** From a format's own drawing data, which is no attribute. */
  readonly #drawn: number[] = [];

  constructor(private readonly wanted: readonly (string | undefined)[]) {}

  /** A later value replaces an earlier one. */
  set(vertex: number, name: string, value: string): void {
    let column = this.#columns.get(name);
    if (!column) {
      const wanted = this.wanted.includes(name) || /weight/i.test(name);
      column = { numeric: true, wanted, values: [] };
      this.#columns.set(name, column);
    }
    if (column.numeric && !decimal.test(value)) {
      column.numeric = false;
      if (!column.wanted) column.values = [];
    }
    if (!column.numeric && !column.wanted) return;
    column.values[vertex] = /^[1-9]\d{0,8}$/.test(value) ? Number(value) : detached(value);
  }

  draw(vertex: number, x: unknown, y: unknown): void {
    this.#drawn[2 * vertex] = Number.parseFloat(String(x));
    this.#drawn[2 * vertex + 1] = Number.parseFloat(String(y));
  }

  /**
   * The values of the `chosen` attribute, or else of the format's `usual` one if no two are alike.
   * A vertex that has none keeps its id.
   */
  labels(ids: string[], builder: Builder, chosen?: string, usual?: string): string[] {
    const name = chosen ?? usual;
    const values = name === undefined ? undefined : this.#columns.get(name)?.values;
    if (!values) {
      if (chosen === undefined || chosen === "id") return ids;
      const names = ["id", ...this.#columns.keys()].slice(0, 20).map(excerpt).join(", ");
      throw new Error(`there is no label column ${excerpt(chosen)}; the vertices have: ${names}`);
    }
    const labels = ids.map(
      (id, at) => (chosen ? textOf(values[at]).trim() : textOf(values[at])) || id,
    );
    const seen = new Set<string>();
    const shared = labels.find((label) => seen.size === seen.add(label).size);
    if (shared === undefined) return labels;
    if (chosen) {
      throw new Error(`${excerpt(chosen)} cannot be the labels: ${excerpt(shared)} occurs twice`);
    }
    builder.warn("some vertices share a label, so all are called by their ids");
    return ids;
  }

  /** `explain` says where a vertex with a faulty weight stands. */
  weigh(builder: Builder, origin: string, explain: (vertex: number, fault: unknown) => Error) {
    const columns = Array.from(this.#columns, ([name, column]) => ({ name, ...column }));
    const weights = columns[builder.chooseWeights(columns, origin)]?.values ?? [];
    weights.forEach((weight, vertex) => {
      try {
        const text = textOf(weight).trim();
        if (text) builder.weigh(vertex, text);
      } catch (fault) {
        throw explain(vertex, fault);
      }
    });
  }

  place(builder: Builder, vertices: number): void {
    const [xs, ys] = ["x", "y"].map(
      (axis) => (this.#columns.get(axis) ?? this.#columns.get(axis.toUpperCase()))?.values,
    );
    for (let vertex = 0; vertex < vertices; vertex++) {
      const x = this.#drawn[2 * vertex] ?? Number.parseFloat(textOf(xs?.[vertex]));
      const y = this.#drawn[2 * vertex + 1] ?? Number.parseFloat(textOf(ys?.[vertex]));
      if (Number.isNaN(x + y)) return;
      builder.places.set(vertex, x, y);
    }
  }
}
