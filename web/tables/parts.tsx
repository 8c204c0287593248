// The small controls that tests and rules are put together from, like the words of a sentence.

import type { TableView } from "mwis-dd";
import type { JSX } from "preact";
import { type Choices, Select } from "../controls/field.js";
import { useTypedText } from "../controls/typed-text.js";

interface PartProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function columnChoices({ columns }: TableView): Choices {
  return columns.map(({ name, heading }, at) => [name, heading || `Column ${at + 1}`]);
}

export function Pick({
  label,
  value,
  onChange,
  choices,
}: PartProps & { choices: Choices }): JSX.Element {
  const all: Choices = choices.some(([known]) => known === value)
    ? choices
    : [...choices, [value, value]];
  return <Select aria-label={label} choices={all} value={value} onChange={onChange} />;
}

/** Passes on only what matches the pattern, so that half-typed text spoils nothing. */
export function Typed({
  label,
  value,
  onChange,
  pattern,
}: PartProps & { pattern: string }): JSX.Element {
  const typing = useTypedText(value, (input) => {
    if (input.validity.valid) onChange(input.value.trim());
  });
  return <input type="text" aria-label={label} size={8} required pattern={pattern} {...typing} />;
}

/** The list with one item replaced, or without it. */
export function edited<Item>(items: readonly Item[], at: number, item?: Item): Item[] {
  return item === undefined ? items.toSpliced(at, 1) : items.with(at, item);
}
