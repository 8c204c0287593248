import { type DiagramKind, optionTable } from "mwis-dd";
import type { JSX } from "preact";
import { Field, SelectField } from "../controls/field.js";
import { capitalised } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { hasEffect } from "../controls/relevance.js";
import { ScoreField } from "../controls/score-field.js";
import { changeSettings, settings } from "../state/settings.js";
import { descriptionOf, strategies } from "../state/strategies.js";
import { choices, choose, KINDS, type Ordering, WIDTHS } from "./choices.js";

export const MEANINGS: Record<DiagramKind, string> = {
  exact:
    "An exact diagram has a path for each independent set and no others, so its longest path is the optimum.",
  restricted:
    "A restricted diagram drops the worst nodes of a layer that is too wide, so its longest path is a real solution, though perhaps not the best. It always takes the heaviest vertex next, whatever the strategy.",
  relaxed:
    "A relaxed diagram merges the worst nodes of a layer that is too wide. That adds paths and loses none, so its longest path is a bound on the optimum. A better order of the vertices gives a tighter bound.",
};

export function OrderingControls(props: { readonly side: number; readonly ordering: Ordering }) {
  const { side, ordering } = props;
  const { strategy, score = settings.value.score } = ordering;
  const known = strategies.value.filter(({ name }) => name !== "auto");
  const ordinal = side === 0 ? "First" : "Second";
  const change = (part: Partial<Ordering>): void =>
    choose({ orderings: choices.value.orderings.with(side, { ...ordering, ...part }) });
  const onScore = (own?: string): void => {
    change({ score: own });
    // Or else the score that the views share would fill the emptied field again.
    if (!own) changeSettings({ score: undefined });
  };
  return (
    <div class="row ordering">
      <SelectField
        label={`${ordinal} strategy`}
        help={descriptionOf(strategy)}
        choices={known.map(({ name }) => [name, name])}
        value={strategy}
        onChange={(name) => change({ strategy: name })}
      />
      {hasEffect("score", { strategy }) && (
        <ScoreField label={`${ordinal} score`} value={score} onChange={onScore} />
      )}
    </div>
  );
}

interface SliderProps {
  readonly name: string;
  /** The label's text after the name. */
  readonly shown: string;
  readonly help: string;
  readonly max: number;
  readonly value: number;
  readonly onChange: (value: number) => void;
}

function Slider({ name, shown, help, max, value, onChange }: SliderProps) {
  const nudge = (by: number, label: string, sign: string) => (
    <Quiet
      aria-label={`${label} ${name.toLowerCase()}`}
      aria-disabled={value + by < 0 || value + by > max}
      onClick={() => value + by >= 0 && value + by <= max && onChange(value + by)}
    >
      {sign}
    </Quiet>
  );
  return (
    <Field label={`${name} ${shown}`} help={help}>
      {(id) => (
        <div class="line slider">
          {nudge(-1, "Previous", "‹")}
          <input
            id={id}
            type="range"
            max={max}
            value={value}
            aria-valuetext={shown}
            onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
          />
          {nudge(1, "Next", "›")}
        </div>
      )}
    </Field>
  );
}

type Position = Pick<SliderProps, "max" | "value" | "onChange">;

export function Toolbar({ step, layer }: Record<"step" | "layer", Position>): JSX.Element {
  const { kind, width } = choices.value;
  return (
    <div class="fields toolbar">
      <Slider
        name="Width"
        shown={String(width)}
        help={optionTable.width.help}
        max={WIDTHS.length - 1}
        value={WIDTHS.indexOf(width)}
        onChange={(stop) => choose({ width: WIDTHS[stop] })}
      />
      <Slider
        name="Step"
        shown={`${step.value} of ${step.max}`}
        help="How far branch and bound has got. Click a subproblem in a tree to open its diagrams."
        {...step}
      />
      <SelectField
        label="Diagram"
        help={MEANINGS[kind]}
        choices={KINDS.map((name) => [name, capitalised(name)])}
        value={kind}
        onChange={(name) => choose({ kind: name })}
      />
      <Slider
        name="Layer"
        shown={`${layer.value} of ${layer.max}`}
        help="The layer that is explained. You can also click one in a diagram."
        {...layer}
      />
    </div>
  );
}
