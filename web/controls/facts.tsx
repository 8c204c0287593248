import type { JSX } from "preact";
import { Term } from "./term.js";

/** One without a value is left out. */
type Fact = readonly [name: string, value: string | undefined, means?: string];

interface FactsProps {
  readonly facts: readonly Fact[];
  /** Puts each value beside its name, and not below it. */
  readonly inline?: boolean;
}

export function Facts({ facts, inline }: FactsProps): JSX.Element {
  return (
    <dl class={inline ? "facts inline" : "facts"}>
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
