import type { Configuration } from "mwis-dd";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Field } from "../controls/field.js";
import { OptionField } from "../controls/option-field.js";
import { settings } from "../state/settings.js";
import { strategies } from "../state/strategies.js";
import { colourOf, defaultName, named, tidied, variationsOf } from "./configuration.js";
import { changeSetup, PAPER_SETUP, setup } from "./setup.js";

interface EditorProps {
  readonly configuration: Configuration;
  readonly onChange: (configuration: Configuration) => void;
}

function Editor({ configuration, onChange }: EditorProps): JSX.Element {
  const strategy = strategies.value.find(({ name }) => name === configuration.strategy);
  const { width } = settings.value;
  const options = ["strategy" as const, ...variationsOf(configuration)];
  return (
    <fieldset class="editor stack tight" aria-label="Configuration">
      <div class="fields">
        <Field label="Name">
          {(id) => (
            <input
              id={id}
              type="text"
              value={configuration.name ?? ""}
              placeholder={defaultName(configuration)}
              onInput={({ currentTarget }) =>
                onChange({ ...configuration, name: currentTarget.value || undefined })
              }
            />
          )}
        </Field>
        {options.map((name) => (
          <OptionField
            key={name}
            name={name}
            settings={{ ...configuration, width: configuration.width ?? width }}
            onChange={(next) => onChange({ ...configuration, [name]: next[name] })}
          />
        ))}
      </div>
      <p class="muted small">{strategy?.description}</p>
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
  const add = (): void =>
    change([...configurations, { strategy: edited?.strategy ?? "min" }], configurations.length);
  return (
    <div class="stack tight">
      <ul class="row chips" aria-label="Configurations">
        {all.map((one, index) => (
          <li key={index} class="configuration">
            <button
              type="button"
              title={strategies.value.find((other) => other.name === one.strategy)?.description}
              aria-expanded={index === editing}
              onClick={() => setEditing(index === editing ? -1 : index)}
            >
              <span class="swatch" style={{ background: colourOf(all, one) }} />
              <span class="clipped">{one.name}</span>
            </button>
            <button
              type="button"
              aria-label={`Remove ${one.name}`}
              onClick={() => replace(configurations.toSpliced(index, 1))}
            >
              ×
            </button>
          </li>
        ))}
        <li>
          <button ref={adder} type="button" class="quiet" onClick={add}>
            + Add configuration
          </button>
          {JSON.stringify(configurations) !== JSON.stringify(PAPER_SETUP.configurations) && (
            <button type="button" class="quiet" onClick={() => replace(PAPER_SETUP.configurations)}>
              Reset to the paper's seven
            </button>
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
