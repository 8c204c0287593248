import type { Settings } from "mwis-dd";
import type { JSX } from "preact";
import { settings } from "../state/settings.js";
import { useStore } from "../state/store.js";
import { SettingField } from "./option-field.js";

type Names = readonly (keyof Settings)[];

const VARIATIONS: Names = [
  "heuristic",
  "merge",
  "clustering",
  "clusters",
  "clusterOrder",
  "scaleFeatures",
  "features",
];

export function SettingFields({ names }: { readonly names: Names }): JSX.Element {
  return (
    <div class="fields">
      {names.map((name) => (
        <SettingField key={name} name={name} />
      ))}
    </div>
  );
}

/** Folds away some settings and the variations on the paper's algorithm, and counts those set. */
export function MoreSettings({ names }: { readonly names: Names }): JSX.Element {
  const chosen = useStore(settings);
  const changed = [...names, ...VARIATIONS].filter((name) => name in chosen).length;
  return (
    // The browser can point at a wrong value only while it shows.
    <details onInvalidCapture={(event) => event.currentTarget.toggleAttribute("open", true)}>
      <summary>More options{changed > 0 && ` (${changed} set)`}</summary>
      <div class="stack">
        {names.length > 0 && <SettingFields names={names} />}
        <h3 class="small">Variations on the paper's strategies</h3>
        <SettingFields names={VARIATIONS} />
      </div>
    </details>
  );
}
