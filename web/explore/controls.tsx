import { type DiagramKind, optionTable } from "mwis-dd";
import type { JSX } from "preact";
import { Field, SelectField } from "../controls/field.js";
import { sentenceCase } from "../controls/format.js";
import { MoreSettings } from "../controls/more-settings.js";
import { SettingField } from "../controls/option-field.js";
import { useStore } from "../state/store.js";
import { strategies } from "../state/strategies.js";
import { choices, choose, KINDS, WIDTHS } from "./choices.js";

const MEANINGS: Record<DiagramKind, string> = {
  exact:
    "Each layer decides one vertex, and each path from top to bottom is an independent set. An exact diagram holds them all, so its longest path is the optimum.",
  restricted:
    "Each layer decides one vertex. A restricted diagram drops the worst nodes of a layer that is too wide, so its longest path is a real solution, though perhaps not the best. It always takes the heaviest vertex next, whatever the strategy.",
  relaxed:
    "Each layer decides one vertex. A relaxed diagram merges the worst nodes of a layer that is too wide. That adds paths and loses none, so its longest path is a bound on the optimum. A better order of the vertices gives a tighter bound.",
};

export function ExploreControls(): JSX.Element {
  const chosen = useStore(choices);
  const orderings = useStore(strategies)
    .filter(({ name }) => name !== "auto")
    .map(({ name }) => [name, name] as const);
  const { kind, width, left, right } = chosen;
  return (
    <div class="stack">
      <div class="fields">
        <SelectField
          label="Diagram"
          choices={KINDS.map((name) => [name, sentenceCase(name)])}
          value={kind}
          onChange={(name) => choose({ kind: name })}
        />
        <Field
          label={`Width: ${kind === "exact" ? "no limit" : width}`}
          help={optionTable.width.help}
        >
          {(id) => (
            <input
              id={id}
              type="range"
              max={WIDTHS.length - 1}
              value={WIDTHS.indexOf(width)}
              aria-valuetext={String(width)}
              disabled={kind === "exact"}
              onInput={(event) => choose({ width: WIDTHS[event.currentTarget.valueAsNumber] })}
            />
          )}
        </Field>
        {(["left", "right"] as const).map((side) => (
          <SelectField
            key={side}
            label={side === "left" ? "First strategy" : "Second strategy"}
            choices={orderings}
            value={chosen[side]}
            onChange={(name) => choose({ [side]: name })}
          />
        ))}
        <SettingField name="weights" />
        {[left, right].includes("fixed-order") && <SettingField name="order" />}
      </div>
      <MoreSettings names={[]} />
      <p class="muted">{MEANINGS[kind]}</p>
    </div>
  );
}
