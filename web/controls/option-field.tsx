import {
  type OptionInfo,
  type OptionName,
  optionTable,
  type Settings,
  type Strategy,
} from "mwis-dd";
import type { JSX } from "preact";
import { changeSettings, settings } from "../state/settings.js";
import { descriptionOf, strategies } from "../state/strategies.js";
import { CheckField, LabelsField, NumberField, SelectField } from "./field.js";
import { lazy } from "./lazy.js";
import { hasEffect, VARIATIONS } from "./relevance.js";
import { Term } from "./term.js";
import { nameOf } from "./wording.js";

const ScoreField = lazy(async () => ({ default: (await import("./score-field.js")).ScoreField }));

/** What leaving an option out means, where the table has no default. */
const WHEN_ABSENT: Partial<Record<OptionName, string>> = {
  timeLimit: "None",
  solutions: "1",
  within: "Any",
  gap: "0",
  target: "None",
  round: "Exact",
  vertices: "As read",
  format: "Detect",
};

const UNITS: Partial<Record<OptionName, string>> = { timeLimit: " (s)", memoryLimit: " (MB)" };

interface ControlProps<Value> extends OptionInfo {
  readonly value: Value | undefined;
  readonly onChange: (value: Value | undefined) => void;
}

function SubsetField(props: ControlProps<readonly string[]>) {
  const { values = [], min = 0 } = props;
  const chosen = props.value ?? (Array.isArray(props.default) ? props.default : []);
  const toggle = (item: string, on: boolean): void => {
    const next = values.filter((other) => (other === item ? on : chosen.includes(other)));
    props.onChange(next.length < min ? [...chosen] : next);
  };
  return (
    <fieldset class="field wide">
      <legend>
        <Term means={props.help}>{props.label}</Term>
      </legend>
      <div>
        {values.map((item) => (
          <CheckField
            key={item}
            label={nameOf(item)}
            value={chosen.includes(item)}
            onChange={(on) => toggle(item, on)}
          />
        ))}
      </div>
    </fieldset>
  );
}

interface OptionFieldProps<Options> {
  readonly name: OptionName & keyof Options;
  readonly settings: Options;
  /** What leaving it out means here, where that is not the usual. */
  readonly absent?: string;
  /** Gets all the settings, with this one changed; it is undefined when its field is emptied. */
  readonly onChange: (settings: Options) => void;
}

/** The control for one row of the package's option table. */
export function OptionField<Options extends object = Settings>(
  props: OptionFieldProps<Options>,
): JSX.Element {
  const { name } = props;
  const option = optionTable[name];
  const absent = String(props.absent ?? option.default ?? WHEN_ABSENT[name] ?? "Automatic");
  // The option's kind says which type its value has.
  const control = <Value,>(): ControlProps<Value> => ({
    ...option,
    label: option.label + (UNITS[name] ?? ""),
    value: props.settings[name] as Value | undefined,
    onChange: (value) => props.onChange({ ...props.settings, [name]: value }),
  });

  if (name === "strategy") {
    const { value = "auto", help, ...rest } = control<string>();
    const choices = strategies.value.map(({ name }) => [name, name] as const);
    return (
      <SelectField {...rest} {...{ choices, value }} help={`${help}. ${descriptionOf(value)}`} />
    );
  }
  if (name === "score") return <ScoreField {...control<string>()} />;
  if (option.kind === "list") {
    const List = option.values ? SubsetField : LabelsField;
    return <List {...control<readonly string[]>()} />;
  }
  if (option.kind === "switch") {
    const { value = false, ...rest } = control<boolean>();
    return <CheckField {...rest} value={value} />;
  }
  if (option.kind === "choice") {
    const { value, onChange, ...rest } = control<string>();
    const choices = (option.values ?? []).map((item) => [item, nameOf(item)] as const);
    return (
      <SelectField
        {...rest}
        choices={option.default ? choices : [["", absent], ...choices]}
        value={value ?? String(option.default ?? "")}
        onChange={(chosen) => onChange(chosen || undefined)}
      />
    );
  }
  return (
    <NumberField {...control<number>()} whole={option.kind === "integer"} placeholder={absent} />
  );
}

/** Edits one of the settings that the views share. */
export function SettingField({ name, absent }: { name: keyof Settings; absent?: string }) {
  const change = (all: Settings) => changeSettings({ [name]: all[name] });
  return <OptionField name={name} absent={absent} settings={settings.value} onChange={change} />;
}

interface FieldsProps {
  readonly names: readonly (keyof Settings)[];
  /** These and the variations on the paper's algorithm are folded away. */
  readonly more?: readonly (keyof Settings)[];
  readonly omitted?: readonly (keyof Settings)[];
  /** Those in use, where that is not the chosen one. What does nothing for them is left out. */
  readonly used?: readonly Strategy[];
}

export function SettingFields({ names, more = [], omitted = [], used }: FieldsProps): JSX.Element {
  const hasUse = (name: keyof Settings) =>
    (used ?? [settings.value.strategy]).some((strategy) =>
      hasEffect(name, { ...settings.value, strategy }),
    );
  const variations = VARIATIONS.filter((name) => !names.includes(name) && !omitted.includes(name));
  const folded = [...more, ...variations].filter(hasUse);
  const changed = folded.filter((name) => name in settings.value).length;
  const field = (name: keyof Settings) => <SettingField key={name} name={name} />;
  return (
    <div class="stack tight">
      <div class="fields">{names.filter(hasUse).map(field)}</div>
      <details>
        <summary>More options{changed > 0 && ` (${changed} set)`}</summary>
        <div class="fields">{folded.map(field)}</div>
      </details>
    </div>
  );
}
