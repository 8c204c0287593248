import { type DiagramKind, optionTable } from "mwis-dd";
import type { JSX } from "preact";
import { Field, SelectField } from "../controls/field.js";
import { sentenceCase } from "../controls/format.js";
import { MoreSettings } from "../controls/more-settings.js";
import { SettingField } from "../controls/option-field.js";
import { strategies } from "../state/strategies.js";
import { choices, choose, KINDS, WIDTHS } from "./choices.js";

const MEANINGS: Record<DiagramKind, string> = {
  exact:
    "An exact diagram has a path for each independent set and no others, so its longest path is the optimum.",
  restricted:
    "A restricted diagram drops the worst nodes of a layer that is too wide, so its longest path is a real solution, though perhaps not the best. It always takes the heaviest vertex next, whatever the strategy.",
  relaxed:
    "A relaxed diagram merges the worst nodes of a layer that is too wide. That adds paths and loses none, so its longest path is a bound on the optimum. A better order of the vertices gives a tighter bound.",
};

export function StrategyControls(): JSX.Element {
  const chosen = choices.value;
  const orderings = strategies.value
    .filter(({ name }) => name !== "auto")
    .map(({ name }) => [name, name] as const);
  return (
    <div class="stack">
      <p class="muted">
        A decision diagram decides one vertex in each layer, and each path from top to bottom is a
        set of vertices. A strategy chooses the order of the layers.
      </p>
      <div class="fields">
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
        {[chosen.left, chosen.right].includes("fixed-order") && <SettingField name="order" />}
      </div>
      <MoreSettings names={[]} strategies={[chosen.left, chosen.right]} />
    </div>
  );
}

interface SliderProps {
  readonly label: string;
  readonly help: string;
  readonly stops: readonly number[];
  readonly value: number;
  readonly onChange: (value: number | undefined) => void;
}

function Slider({ label, help, stops, value, onChange }: SliderProps) {
  return (
    <Field label={label} help={help}>
      {(id) => (
        <input
          id={id}
          type="range"
          max={stops.length - 1}
          value={stops.indexOf(value)}
          aria-valuetext={String(value)}
          disabled={stops.length === 0}
          onInput={(event) => onChange(stops[event.currentTarget.valueAsNumber])}
        />
      )}
    </Field>
  );
}

interface ToolbarProps {
  /** How many are drawn. */
  readonly layers: number;
  readonly layer: number;
  readonly onLayer: (layer: number) => void;
}

export function Toolbar({ layers, layer, onLayer }: ToolbarProps): JSX.Element {
  const { kind, width } = choices.value;
  return (
    <>
      <div class="fields toolbar">
        <SelectField
          label="Diagram"
          choices={KINDS.map((name) => [name, sentenceCase(name)])}
          value={kind}
          onChange={(name) => choose({ kind: name })}
        />
        <Slider
          label={`Width: ${kind === "exact" ? "no limit" : width}`}
          help={optionTable.width.help}
          stops={kind === "exact" ? [] : WIDTHS}
          value={width}
          onChange={(chosen) => choose({ width: chosen })}
        />
        {layers > 0 && (
          <Slider
            label={`Layer ${layer} of ${layers - 1}`}
            help="The layer that is explained. You can also click one in a diagram."
            stops={[...Array(layers).keys()]}
            value={layer}
            onChange={(chosen = 0) => onLayer(chosen)}
          />
        )}
      </div>
      <p class="muted">{MEANINGS[kind]}</p>
    </>
  );
}
