import { parseTest, type TableView, type Test } from "mwis-dd";
import type { JSX } from "preact";
import type { Choices } from "../controls/field.js";
import { Quiet } from "../controls/quiet.js";
import { columnChoices, edited, Pick, Typed } from "./parts.js";

const OPERATORS: Choices = [
  ["=", "is"],
  ["!=", "is not"],
  [">", "is above"],
  [">=", "is at least"],
  ["<", "is below"],
  ["<=", "is at most"],
];

interface TestsProps {
  readonly view: TableView;
  readonly where: readonly string[];
  readonly onChange: (where: readonly string[]) => void;
}

/** On the last column that is no end, and one that its first row passes. */
function firstTest({ layout, columns, rows }: TableView): string {
  if (layout === "matrix") return "value>0";
  const at = columns.findLastIndex(({ role }) => role !== "vertex");
  const cell = rows[0]?.at(at) || "0";
  return `${columns.at(at)?.name}${Number.isNaN(Number(cell)) ? "=" : ">="}${cell.replace(/^[<=>]+/, "")}`;
}

/** Which pairs count as edges. */
export function Tests({ view, where, onChange }: TestsProps): JSX.Element {
  const columns: Choices = view.layout === "matrix" ? [["value", "the cell"]] : columnChoices(view);
  return (
    <fieldset class="sentences" aria-label="Tests">
      {where.map(parseTest).map((test, at) => {
        const change = (part: keyof Test) => (text: string) => {
          const { column, operator, value }: Record<keyof Test, string> = { ...test, [part]: text };
          onChange(edited(where, at, `${column}${operator}${value}`));
        };
        return (
          <div key={at} class="row">
            {at === 0 ? "A pair is an edge only if" : "and"}
            <Pick
              label="Tested column"
              choices={columns}
              value={test.column}
              onChange={change("column")}
            />
            <Pick
              label="Comparison"
              choices={OPERATORS}
              value={test.operator}
              onChange={change("operator")}
            />
            <Typed
              label="Limit"
              pattern="\s*[^\s<=>].*"
              value={test.value}
              onChange={change("value")}
            />
            <Quiet aria-label="Remove this test" onClick={() => onChange(edited(where, at))}>
              ×
            </Quiet>
          </div>
        );
      })}
      <Quiet onClick={() => onChange([...where, firstTest(view)])}>
        {where.length === 0 ? "Keep only some pairs" : "Add a test"}
      </Quiet>
    </fieldset>
  );
}
