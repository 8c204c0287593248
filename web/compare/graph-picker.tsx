import { computed, signal } from "@preact/signals";
import { expectedEffort, folderOf, groupBy } from "mwis-dd";
import type { JSX } from "preact";
import { CheckField, NumberField, TextField } from "../controls/field.js";
import { counted } from "../controls/format.js";
import { comparedGraphs } from "../state/graphs.js";
import { settings } from "../state/settings.js";
import { inTurns } from "./experiments.js";
import { shortPaths } from "./table.js";

/** It names the user's files, so it stays out of the link. */
const part = signal<{ omitted?: readonly string[]; text?: string; most?: number }>({});
const folders = computed(() =>
  groupBy(comparedGraphs.value, ({ name }) => folderOf({ file: name })),
);

// A part of some graphs says nothing about the next ones.
computed(() => comparedGraphs.value.map(({ id }) => id).join()).subscribe(() => {
  part.value = {};
});

/** In the order to run them: folders take turns, and the quickest graphs come first. */
export const pickedGraphs = computed(() => {
  const { omitted = [], text = "", most } = part.value;
  const picked = [...folders.value]
    .filter(([folder]) => !omitted.includes(folder))
    .flatMap(([, graphs]) => graphs.filter(({ name }) => name.includes(text)).slice(0, most))
    .sort(
      (a, b) => expectedEffort(a.graph, settings.value) - expectedEffort(b.graph, settings.value),
    );
  return inTurns(groupBy(picked, ({ name }) => folderOf({ file: name })).values());
});

export function GraphPicker(): JSX.Element | null {
  const { omitted = [], text, most } = part.value;
  const { length } = comparedGraphs.value;
  const labels = shortPaths([...folders.value.keys()]);
  const pick = (change: typeof part.value): void => {
    part.value = { ...part.value, ...change };
  };
  if (length < 2) return null;
  return (
    <details>
      <summary>
        Pick graphs: {pickedGraphs.value.length} of {counted(length, "ticked graph")}
      </summary>
      <div class="fields">
        <fieldset class="wide row" aria-label="Folders">
          {[...folders.value].map(([folder, graphs], index) => (
            <CheckField
              key={folder}
              label={`${labels[index] || "No folder"} (${graphs.length})`}
              value={!omitted.includes(folder)}
              onChange={(on) =>
                pick({
                  omitted: on ? omitted.filter((one) => one !== folder) : [...omitted, folder],
                })
              }
            />
          ))}
        </fieldset>
        <TextField
          label="Names that contain"
          placeholder="Anything"
          value={text}
          onChange={(text) => pick({ text })}
        />
        <NumberField
          label="Most per folder"
          whole
          min={1}
          placeholder="All"
          value={most}
          onChange={(most) => pick({ most })}
        />
      </div>
    </details>
  );
}
