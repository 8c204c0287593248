import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { Term } from "./term.js";
import { useTypedText } from "./typed-text.js";

interface Labelled {
  readonly label: string;
  readonly help?: string;
}

interface Editing<Value> extends Labelled {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

interface FieldProps extends Labelled {
  readonly wide?: boolean;
  /** Draws the control, which must take this id. */
  readonly children: (id: string) => ComponentChildren;
}

export function Field({ label, help, wide, children }: FieldProps): JSX.Element {
  const id = useId();
  const text = <label for={id}>{label}</label>;
  return (
    <div class={wide ? "field wide" : "field"}>
      <span>{help ? <Term means={help}>{text}</Term> : text}</span>
      {children(id)}
    </div>
  );
}

export type Choices<Value = string> = readonly (readonly [value: Value, text: string])[];

interface SelectProps<Value> {
  readonly choices: Choices<Value>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string>({
  choices,
  onChange,
  ...attributes
}: SelectProps<Value> & { id?: string; class?: string; "aria-label"?: string }): JSX.Element {
  return (
    <select {...attributes} onChange={(event) => onChange(event.currentTarget.value as Value)}>
      {choices.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function SelectField<Value extends string>(
  props: SelectProps<Value> & Labelled,
): JSX.Element {
  const { label, help, choices, value, onChange } = props;
  return (
    <Field label={label} help={help}>
      {(id) => <Select id={id} choices={choices} value={value} onChange={onChange} />}
    </Field>
  );
}

interface NumberProps extends Editing<number | undefined> {
  readonly min?: number;
  readonly max?: number;
  readonly whole?: boolean;
  /** What an empty field means. Without it, the field has to be filled. */
  readonly placeholder?: string;
}

/** Passes on only valid numbers; the browser says what is wrong with the others. */
export function NumberField(props: NumberProps): JSX.Element {
  const typing = useTypedText(String(props.value ?? ""), (input) => {
    if (!input.validity.valid) return;
    props.onChange(input.value === "" ? undefined : input.valueAsNumber);
  });
  return (
    <Field label={props.label} help={props.help}>
      {(id) => (
        <input
          id={id}
          type="number"
          min={props.min}
          max={props.max}
          step={props.whole ? 1 : "any"}
          placeholder={props.placeholder}
          required={props.placeholder === undefined}
          {...typing}
        />
      )}
    </Field>
  );
}

export function TextField(
  props: Editing<string | undefined> & { readonly placeholder?: string },
): JSX.Element {
  const typing = useTypedText(props.value ?? "", (input) =>
    props.onChange(input.value.trim() || undefined),
  );
  return (
    <Field label={props.label} help={props.help}>
      {(id) => (
        <input id={id} type="text" placeholder={props.placeholder} spellcheck={false} {...typing} />
      )}
    </Field>
  );
}

const quoted = (label: string): string => (label.includes(",") ? `"${label}"` : label);
const unquoted = (text: string): string => text.trim().replace(/^"(.*)"$/, "$1");

/** Vertex labels, with commas between them. */
export function LabelsField(props: Editing<readonly string[] | undefined>): JSX.Element {
  const typing = useTypedText(props.value?.map(quoted).join(", ") ?? "", (input) => {
    const labels = (input.value.match(/\s*"[^"]*"|[^,]+/g) ?? []).map(unquoted).filter(Boolean);
    props.onChange(labels.length > 0 ? labels : undefined);
  });
  return (
    <Field
      label={props.label}
      help={`${props.help}. Put commas between them, and quotes around one that holds a comma.`}
    >
      {(id) => <input id={id} type="text" placeholder="None" spellcheck={false} {...typing} />}
    </Field>
  );
}

export function CheckField({ label, help, value, onChange }: Editing<boolean>): JSX.Element {
  return (
    <label class="check" title={help}>
      <input
        type="checkbox"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}
