import type { Configuration } from "mwis-dd";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { TextField } from "../controls/field.js";
import { OptionField } from "../controls/option-field.js";
import { Quiet } from "../controls/quiet.js";
import { settings } from "../state/settings.js";
import { descriptionOf } from "../state/strategies.js";
import { colourOf, defaultName, named, tidied, variationsOf } from "./configuration.js";
import { changeSetup, PAPER_SETUP, setup } from "./setup.js";

interface EditorProps {
  readonly configuration: Configuration;
  readonly onChange: (configuration: Configuration) => void;
}

function Editor({ configuration, onChange }: EditorProps): JSX.Element {
  const { width } = settings.value;
  const options = ["strategy" as const, ...variationsOf(configuration)];
  return (
    <fieldset class="editor stack tight" aria-label="Configuration">
      <div class="fields">
        <TextField
          label="Name"
          placeholder={defaultName(configuration)}
          value={configuration.name}
          onChange={(name) => onChange({ ...configuration, name })}
        />
        {options.map((name) => (
          <OptionField
            key={name}
            name={name}
            settings={{ ...configuration, width: configuration.width ?? width }}
            onChange={(next) => onChange({ ...configuration, [name]: next[name] })}
          />
        ))}
      </div>
      <p class="muted small">{descriptionOf(configuration.strategy)}</p>
    </fieldset>
  );
}

export function ConfigurationList(): JSX.Element {
  const { configurations } = setup.value;
  const all = named(configurations);
  const [editing, setEditing] = useState(-1);
  const adder = useRef<HTMLButtonElement>(null);
  const edited = configurations[editing];
  const change = (next: readonly Configuration[], place: number): void => {
    changeSetup({ configurations: next });
    setEditing(place);
  };
  // The button that had the focus is about to go.
  const replace = (next: readonly Configuration[]): void => {
    change(next, -1);
    adder.current?.focus();
  };
  const remove = (index: number) => replace(configurations.toSpliced(index, 1));
  const add = (): void =>
    change([...configurations, { strategy: edited?.strategy ?? "min" }], configurations.length);
  return (
    <div class="stack tight">
      <ul class="row" aria-label="Configurations">
        {all.map((one, index) => (
          <li key={index} class="line configuration">
            <Quiet
              title={descriptionOf(one.strategy)}
              aria-expanded={index === editing}
              onClick={() => setEditing(index === editing ? -1 : index)}
            >
              <span class="swatch" style={{ background: colourOf(all, one) }} />
              <span class="clipped">{one.name}</span>
            </Quiet>
            <Quiet aria-label={`Remove ${one.name}`} onClick={() => remove(index)}>
              ×
            </Quiet>
          </li>
        ))}
        <li>
          <Quiet ref={adder} onClick={add}>
            + Add configuration
          </Quiet>
          {JSON.stringify(configurations) !== JSON.stringify(PAPER_SETUP.configurations) && (
            <Quiet onClick={() => replace(PAPER_SETUP.configurations)}>
              Reset to the paper's seven
            </Quiet>
          )}
        </li>
      </ul>
      {edited && (
        <Editor
          key={editing}
          configuration={edited}
          onChange={(next) => change(configurations.with(editing, tidied(next)), editing)}
        />
      )}
    </div>
  );
}
