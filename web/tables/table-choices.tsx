import { type Graph, type Layout, optionTable, type TableView } from "mwis-dd";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { SelectField } from "../controls/field.js";
import { counted } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { edgeCount } from "../graphs/measures.js";
import type { ReadChoices } from "../graphs/source.js";
import { columnChoices } from "./parts.js";
import { Preview } from "./preview.js";
import { Rules } from "./rules.js";
import { Tests } from "./tests.js";
import "./tables.css";

const LAYOUTS: readonly (readonly [Layout, string])[] = [
  ["pairs", "An edge"],
  ["neighbours", "A list of neighbours"],
  ["matrix", "A matrix row"],
  ["items", "An item"],
];

/** These make sense in one layout only. */
export const NO_LAYOUT: ReadChoices = {
  layout: undefined,
  columns: undefined,
  where: undefined,
  conflict: undefined,
};

interface TableProps {
  readonly view: TableView;
  readonly graph?: Graph;
  readonly choices: ReadChoices;
  readonly onChange: (changed: ReadChoices) => void;
}

const orNone = (list: readonly string[]) => (list.length > 0 ? list : undefined);

function EndFields({ view, choices, onChange }: TableProps) {
  const used = view.columns.filter(({ role }) => role === "vertex" || role === "neighbours");
  const ends = (
    choices.columns ?? (used.length > 1 ? used : view.columns).map(({ name }) => name)
  ).slice(0, 2);
  const labels = view.layout === "pairs" ? ["From", "To"] : ["Vertex", "Neighbours"];
  return labels.map((label, at) => (
    <SelectField
      key={label}
      label={label}
      choices={columnChoices(view)}
      value={ends[at] ?? ""}
      onChange={(name) =>
        onChange({ columns: ends.includes(name) ? ends.toReversed() : ends.with(at, name) })
      }
    />
  ));
}

function Fields(props: TableProps) {
  const { view, choices, onChange } = props;
  const { layout } = view;
  return (
    <div class="fields table-fields">
      <SelectField<Layout | "">
        label={optionTable.layout.label}
        choices={layout ? LAYOUTS : [["", "Choose…"], ...LAYOUTS]}
        value={layout ?? ""}
        onChange={(chosen) => onChange({ ...NO_LAYOUT, layout: chosen || undefined })}
      />
      <SelectField<"yes" | "no">
        label="First row"
        choices={[
          ["yes", "Headings"],
          ["no", "Data"],
        ]}
        value={view.header ? "yes" : "no"}
        // Columns go by their names only while there is a header.
        onChange={(header) =>
          onChange({ ...NO_LAYOUT, layout: choices.layout, header, labelColumn: undefined })
        }
      />
      {(layout === "pairs" || layout === "neighbours") && view.columns.length > 1 && (
        <EndFields {...props} />
      )}
      {layout === "items" && (
        <SelectField
          label={optionTable.labelColumn.label}
          choices={[["", "Detect"], ...columnChoices(view)]}
          value={choices.labelColumn ?? ""}
          onChange={(name) => onChange({ labelColumn: name || undefined })}
        />
      )}
    </div>
  );
}

/** A table's first rows, and every choice about how they become a graph. */
export function TableChoices(props: TableProps): JSX.Element {
  const { graph, choices, onChange } = props;
  const layout = choices.conflict ? "items" : (choices.layout ?? props.view.layout);
  const view = { ...props.view, layout };
  // A phone has no room for a table that raised no question, and a plain edge list needs none.
  const [open, setOpen] = useState(
    () =>
      !graph || (graph.source?.format !== "edge-list" && matchMedia("(min-width: 56rem)").matches),
  );
  const testable =
    layout === "matrix" || (layout === "pairs" && (view.columns.length > 2 || choices.where));
  const chosen = [...Object.keys(NO_LAYOUT), "header", "labelColumn"].some(
    (name) => choices[name as keyof ReadChoices],
  );
  return (
    <details open={open || !graph} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {graph
          ? `The table gives ${counted(graph.vertices, "vertex", "vertices")} and ${counted(edgeCount(graph), "edge")}`
          : "The table"}
      </summary>
      <div class="columns">
        <div class="stack tight">
          <Preview view={view} />
          {chosen && (
            <div>
              <Quiet
                onClick={() =>
                  onChange({ ...NO_LAYOUT, header: undefined, labelColumn: undefined })
                }
              >
                Undo my choices
              </Quiet>
            </div>
          )}
        </div>
        <div class="stack tight">
          <Fields {...props} view={view} />
          {testable && (
            <Tests
              view={view}
              where={choices.where ?? []}
              onChange={(where) => onChange({ where: orNone(where) })}
            />
          )}
          {layout === "items" && (
            <Rules
              view={view}
              conflict={choices.conflict ?? []}
              onChange={(conflict) => onChange({ layout, conflict: orNone(conflict) })}
            />
          )}
        </div>
      </div>
    </details>
  );
}
