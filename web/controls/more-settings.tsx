import type { Settings } from "mwis-dd";
import type { JSX } from "preact";
import { settings } from "../state/settings.js";
import { useStore } from "../state/store.js";
import { SettingField } from "./option-field.js";

const VARIATIONS: readonly (keyof Settings)[] = [
  "heuristic",
  "merge",
  "clustering",
  "clusters",
  "clusterOrder",
  "features",
  "scaleFeatures",
];

/** Folds away some settings and the variations on the paper's algorithm, and counts those set. */
export function MoreSettings({
  names,
}: {
  readonly names: readonly (keyof Settings)[];
}): JSX.Element {
  const chosen = useStore(settings);
  const all = [...names, ...VARIATIONS];
  const changed = all.filter((name) => name in chosen).length;
  return (
    // The browser can point at a wrong value only while it shows.
    <details onInvalidCapture={(event) => event.currentTarget.toggleAttribute("open", true)}>
      <summary>More options{changed > 0 && ` (${changed} set)`}</summary>
      <div class="fields">
        {all.map((name) => (
          <SettingField key={name} name={name} />
        ))}
      </div>
    </details>
  );
}
