import type { Settings, Strategy } from "mwis-dd";
import type { JSX } from "preact";
import { settings } from "../state/settings.js";
import { SettingField } from "./option-field.js";
import { hasEffect } from "./relevance.js";

type Names = readonly (keyof Settings)[];

interface FieldsProps {
  readonly names: Names;
  /** Those in use, where that is not the chosen one. What does nothing for them is left out. */
  readonly strategies?: readonly Strategy[];
}

const VARIATIONS: Names = [
  "heuristic",
  "score",
  "merge",
  "clustering",
  "clusters",
  "clusterOrder",
  "scaleFeatures",
  "features",
];

function shownOf({ names, strategies = [settings.value.strategy ?? "auto"] }: FieldsProps): Names {
  return names.filter((name) =>
    strategies.some((strategy) => hasEffect(name, { ...settings.value, strategy })),
  );
}

export function SettingFields(props: FieldsProps): JSX.Element {
  return (
    <div class="fields">
      {shownOf(props).map((name) => (
        <SettingField key={name} name={name} />
      ))}
    </div>
  );
}

/** Folds away some settings and the variations on the paper's algorithm, and counts those set. */
export function MoreSettings({ names, strategies }: FieldsProps): JSX.Element {
  const fields = { names: [...names, ...VARIATIONS], strategies };
  const changed = shownOf(fields).filter((name) => name in settings.value).length;
  return (
    <details>
      <summary>More options{changed > 0 && ` (${changed} set)`}</summary>
      <SettingFields {...fields} />
    </details>
  );
}
