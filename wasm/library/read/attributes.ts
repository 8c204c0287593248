import type { Builder } from "./builder.js";

const decimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The attributes of a document's vertices, of which one may turn out to be the weight. */
export class Attributes {
  readonly #values = new Map<string, [vertex: number, value: string][]>();

  add(vertex: number, name: string, value: string): void {
    const values = this.#values.get(name) ?? [];
    if (values.push([vertex, value.trim()]) === 1) this.#values.set(name, values);
  }

  /** `explain` says where a vertex with a faulty weight stands. */
  weigh(builder: Builder, explain: (vertex: number, fault: unknown) => Error): void {
    const all = [...this.#values];
    const columns = all.map(([name, values]) => ({
      name,
      numeric: values.every(([, value]) => decimal.test(value)),
    }));
    const [, weights = []] = all[builder.chooseWeights(columns, "the attribute {}")] ?? [];
    for (const [vertex, weight] of weights) {
      try {
        if (weight !== "") builder.weigh(vertex, weight);
      } catch (fault) {
        throw explain(vertex, fault);
      }
    }
  }
}
