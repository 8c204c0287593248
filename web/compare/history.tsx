import type { JSX } from "preact";
import { Quiet } from "../controls/quiet.js";
import { deleteWithUndo } from "../storage/undo.js";
import { type Comparison, conditionsOf, namesIn, runsDone } from "./comparison.js";
import { familyOf } from "./configuration.js";
import { comparisons, openComparison, openId } from "./saved.js";

const dates = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "medium" });

function Item({ comparison }: { readonly comparison: Comparison }): JSX.Element {
  const { id, title, started } = comparison;
  const open = id === openComparison.value?.id;
  const actions = {
    Open() {
      openId.value = id;
    },
    Rename() {
      const name = prompt("A name for this comparison", title)?.trim();
      if (name) void comparisons.amend(id, (old) => ({ ...old, title: name }));
    },
    Delete: () => deleteWithUndo(`the comparison ${title}`, (document) => document.id === id),
  };
  return (
    <li class="row" aria-current={open}>
      <div class="grow">
        <p id={`comparison-${id}`} class="clipped">
          {title}
        </p>
        <p class="muted small">
          {[dates.format(started), runsDone(comparison), conditionsOf(comparison)].join(" · ")}
        </p>
        <p class="muted small">{[...new Set(namesIn(comparison).map(familyOf))].join(" · ")}</p>
      </div>
      {Object.entries(actions).map(([label, act]) => (
        <Quiet
          key={label}
          aria-describedby={`comparison-${id}`}
          disabled={open && label === "Open"}
          onClick={act}
        >
          {label}
        </Quiet>
      ))}
    </li>
  );
}

export function History(): JSX.Element {
  return (
    <section class="card">
      <h2>Saved comparisons</h2>
      <ul class="saved" aria-label="Saved comparisons">
        {comparisons.value.toReversed().map((comparison) => (
          <Item key={comparison.id} comparison={comparison} />
        ))}
      </ul>
    </section>
  );
}
