import type { JSX } from "preact";
import { Term } from "./term.js";

/** One without a value is left out. */
export type Fact = readonly [name: string, value: string | undefined, means?: string];

export function Facts({ facts }: { readonly facts: readonly Fact[] }): JSX.Element {
  return (
    <dl class="facts">
      {facts.map(
        ([name, value, means]) =>
          value !== undefined && (
            <div key={name}>
              <dt>{means ? <Term means={means}>{name}</Term> : name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
