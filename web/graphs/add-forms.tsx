import { type GraphRecipe, generatorTable } from "mwis-dd";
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

export function GeneratorForm(): JSX.Element {
  const [recipe, setRecipe] = useState<GraphRecipe>({
    vertices: 100,
    density: 0.3,
    degree: 4,
    seed: 1,
    model: "gnp",
    weights: "mod100",
  });
  const { model, density, degree, ...rest } = recipe;
  const byDegree = model === "regular" || model === "scale-free";
  const edges = model === "grid" ? {} : byDegree ? { degree } : { density };
  const bind = <Name extends keyof typeof generatorTable>(name: Name) => ({
    ...generatorTable[name],
    choices: (generatorTable[name].values ?? []).map(
      (value) => [value as NonNullable<GraphRecipe[Name]>, nameOf(value)] as const,
    ),
    value: recipe[name] as NonNullable<GraphRecipe[Name]>,
    onChange: (value?: GraphRecipe[Name]) => setRecipe((old) => ({ ...old, [name]: value })),
  });
  return (
    <AddForm onAdd={() => addGenerated({ ...rest, ...edges, model })}>
      <div class="fields">
        <SelectField {...bind("model")} />
        <NumberField {...bind("vertices")} whole min={1} />
        {"density" in edges && <NumberField {...bind("density")} />}
        {"degree" in edges && <NumberField {...bind("degree")} whole />}
        <SelectField {...bind("weights")} />
        <NumberField {...bind("seed")} whole />
      </div>
    </AddForm>
  );
}
