import { parseRule, type TableView, type Term } from "mwis-dd";
import type { JSX } from "preact";
import type { Choices } from "../controls/field.js";
import { Quiet } from "../controls/quiet.js";
import { columnChoices, edited, Pick, Typed } from "./parts.js";

const KINDS: Choices = [
  ["same", "have the same"],
  ["overlap", "overlap from"],
  ["near", "lie near, by"],
];
const COLUMN_LABELS = { same: ["Shared column"], overlap: ["Start", "End"], near: ["X", "Y"] };

const textOf = ({ kind, columns, distance }: Term): string =>
  `${kind}:${[...columns, ...(kind === "near" ? [distance] : [])].join(",")}`;

/** With the first columns whose cells suit it: words to share, and digits to measure. */
function newTerm(kind: Term["kind"], { columns, rows }: TableView): Term {
  const suits = (at: number): boolean =>
    at > 0 && /^-?\d/.test(rows[0]?.[at] ?? "") !== (kind === "same");
  const names = [...columns.filter((_, at) => suits(at)), ...columns, ...columns].map(
    ({ name }) => name,
  );
  return { kind, columns: names.slice(0, kind === "same" ? 1 : 2), distance: "1" };
}

interface TermProps {
  readonly view: TableView;
  readonly term: Term;
  readonly onChange: (term?: Term) => void;
}

function TermParts({ view, term, onChange }: TermProps) {
  const { kind, columns, distance } = term;
  return (
    <>
      <Pick
        label="Kind of conflict"
        choices={KINDS}
        value={kind}
        onChange={(chosen) => onChange(newTerm(chosen as Term["kind"], view))}
      />
      {columns.map((column, at) => (
        <>
          {at > 0 && (kind === "overlap" ? "to" : "and")}
          <Pick
            label={COLUMN_LABELS[kind][at] ?? ""}
            choices={columnChoices(view)}
            value={column}
            onChange={(name) => onChange({ ...term, columns: columns.with(at, name) })}
          />
        </>
      ))}
      {kind === "near" && (
        <>
          within
          <Typed
            label="Distance"
            pattern="\d+\.?\d*|\.\d+"
            value={distance}
            onChange={(text) => onChange({ ...term, distance: text })}
          />
        </>
      )}
      <Quiet aria-label="Remove this condition" onClick={() => onChange(undefined)}>
        ×
      </Quiet>
    </>
  );
}

interface RulesProps {
  readonly view: TableView;
  readonly conflict: readonly string[];
  readonly onChange: (conflict: readonly string[]) => void;
}

/** Which rows exclude each other. */
export function Rules({ view, conflict, onChange }: RulesProps): JSX.Element {
  return (
    <fieldset class="sentences" aria-label="Conflicts">
      {conflict.map(parseRule).flatMap((terms, rule) => {
        const change = (changed: readonly Term[]): void =>
          onChange(edited(conflict, rule, changed.map(textOf).join("+") || undefined));
        const start = rule === 0 ? "Two rows conflict if they" : "or if they";
        return terms.map((term, at) => (
          <div key={`${rule} ${at}`} class={at === 0 ? "row" : "row continued"}>
            {at === 0 ? start : "and"}
            <TermParts
              view={view}
              term={term}
              onChange={(other) => change(edited(terms, at, other))}
            />
            {at === terms.length - 1 && (
              <Quiet
                aria-label="Add a condition"
                onClick={() =>
                  change([...terms, newTerm(term.kind === "same" ? "overlap" : "same", view)])
                }
              >
                and…
              </Quiet>
            )}
          </div>
        ));
      })}
      <Quiet onClick={() => onChange([...conflict, textOf(newTerm("same", view))])}>
        Add a rule
      </Quiet>
    </fieldset>
  );
}
