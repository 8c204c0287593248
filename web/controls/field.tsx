import type { ComponentChildren, InputHTMLAttributes, JSX } from "preact";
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
  const { choices, value, onChange } = props;
  return <Field {...props}>{(id) => <Select {...{ id, choices, value, onChange }} />}</Field>;
}

interface Typed<Value> extends Editing<Value | undefined> {
  /** What an empty field means. Without it, a number has to be given. */
  readonly placeholder?: string;
}

function inputField(
  { label, help, placeholder }: Labelled & { readonly placeholder?: string },
  attributes: InputHTMLAttributes<HTMLInputElement>,
): JSX.Element {
  return (
    <Field label={label} help={help}>
      {(id) => <input id={id} placeholder={placeholder} spellcheck={false} {...attributes} />}
    </Field>
  );
}

/** Passes on only valid numbers; the browser says what is wrong with the others. */
export function NumberField(
  props: Typed<number> & { min?: number; max?: number; whole?: boolean },
) {
  const { value = "", min, max, whole, placeholder } = props;
  const typing = useTypedText(String(value), (input) => {
    if (input.validity.valid) props.onChange(input.value ? input.valueAsNumber : undefined);
  });
  const rules = { min, max, step: whole ? 1 : "any", required: placeholder === undefined };
  return inputField(props, { type: "number", ...rules, ...typing });
}

export function TextField(props: Typed<string>): JSX.Element {
  const { value = "", onChange } = props;
  const typing = useTypedText(value, (input) => onChange(input.value.trim() || undefined));
  return inputField(props, { type: "text", ...typing });
}

const quoted = (label: string): string => (label.includes(",") ? `"${label}"` : label);
const unquoted = (text: string): string => text.trim().replace(/^"(.*)"$/, "$1");

/** Vertex labels, with commas between them. */
export function LabelsField({ label, help, value, onChange }: Typed<readonly string[]>) {
  const parse = (text = ""): void => {
    const labels = (text.match(/\s*"[^"]*"|[^,]+/g) ?? []).map(unquoted).filter(Boolean);
    onChange(labels.length > 0 ? labels : undefined);
  };
  return (
    <TextField
      label={label}
      help={`${help}. Put commas between them, and quotes around one that holds a comma.`}
      placeholder="None"
      value={value?.map(quoted).join(", ")}
      onChange={parse}
    />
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
