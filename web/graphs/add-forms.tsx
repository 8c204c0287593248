import type { GenerateOptions } from "mwis-dd";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Field, NumberField, SelectField } from "../controls/field.js";
import { nameOf } from "../controls/wording.js";
import { addGenerated, openExample } from "./actions.js";
import { EXAMPLES } from "./examples.js";
import { openText } from "./open-files.js";

export function ExampleForm(): JSX.Element {
  return (
    <form method="dialog" class="stack tight">
      {EXAMPLES.map((example) => (
        <button
          key={example.file}
          type="submit"
          class="example"
          onClick={() => openExample(example.file)}
        >
          <strong>{example.title}</strong>
          <span class="muted small">{example.models}</span>
        </button>
      ))}
    </form>
  );
}

function AddForm({ onAdd, children }: { onAdd: () => void; children: ComponentChildren }) {
  return (
    <form method="dialog" class="stack" onSubmit={onAdd}>
      {children}
      <div>
        <button type="submit" class="primary">
          Add graph
        </button>
      </div>
    </form>
  );
}

export function PasteForm(): JSX.Element {
  const [text, setText] = useState("");
  return (
    <AddForm onAdd={() => openText(text)}>
      <Field label="The text of a graph file, or one edge a line">
        {(id) => (
          <textarea
            id={id}
            rows={10}
            required
            spellcheck={false}
            placeholder={"ada ben\nben cy\ncy dee"}
            onInput={(event) => setText(event.currentTarget.value)}
          />
        )}
      </Field>
    </AddForm>
  );
}

type Choices = Required<Omit<GenerateOptions, "packed">>;

export function GeneratorForm(): JSX.Element {
  const [options, setOptions] = useState<Choices>({
    vertices: 100,
    density: 0.3,
    seed: 1,
    model: "gnp",
    weights: "mod100",
  });
  const bind = <Name extends keyof Choices>(name: Name) => ({
    value: options[name],
    onChange: (value?: Choices[Name]) => setOptions((old) => ({ ...old, [name]: value })),
  });
  return (
    <AddForm onAdd={() => addGenerated(options)}>
      <div class="fields">
        <NumberField label="Vertices" whole min={1} {...bind("vertices")} />
        <NumberField
          label="Density"
          help="The share of all pairs of vertices that are joined, from 0 to 1"
          min={0}
          max={1}
          {...bind("density")}
        />
        <NumberField
          label="Seed"
          help="The same seed gives the same graph on every machine"
          whole
          min={0}
          {...bind("seed")}
        />
        <SelectField
          label="Model"
          help="G(n, p) joins each pair by chance. The paper draws edges with repeats, so its graphs are sparser than their density says."
          choices={[
            ["gnp", "G(n, p)"],
            ["paper", "The paper's"],
          ]}
          {...bind("model")}
        />
        <SelectField
          label="Weights"
          help="With modK, vertex i weighs (i mod K) + 1"
          choices={(["mod100", "mod200", "unit"] as const).map((rule) => [rule, nameOf(rule)])}
          {...bind("weights")}
        />
      </div>
    </AddForm>
  );
}
