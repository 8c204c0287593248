import type { Problem } from "mwis-dd";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Quiet } from "../controls/quiet.js";
import { NUMBER, Table, WRAPS } from "../controls/table.js";
import { labelOf, weightsOf } from "../graphs/measures.js";
import { settings } from "../state/settings.js";
import { blockersOf, type Members, namesOf } from "./members.js";
import type { Column, Sorting } from "./rows.js";
import { type Answer, select, selectedVertex } from "./shown.js";
import { force, solving } from "./solving.js";

const BLOCKERS: Record<Problem, string> = {
  "independent-set": "Blocked by",
  clique: "Not joined to",
  "vertex-cover": "Needed for",
};

interface RowsProps {
  readonly answer: Answer;
  readonly before?: Members;
  readonly vertices: readonly number[];
  readonly sorting?: Sorting;
  readonly onSort: (sorting: Sorting) => void;
}

/** The table is one stop for Tab, and the arrows move within it. */
function moveFocus(event: KeyboardEvent): void {
  const row = event.target instanceof Element ? event.target.closest("tr") : null;
  const next = { ArrowUp: row?.previousElementSibling, ArrowDown: row?.nextElementSibling }[
    event.key
  ];
  if (!next) return;
  event.preventDefault();
  next.querySelector("button")?.focus();
}

/** Scrolls the table alone: the page stays where the user is looking. */
function revealSelected(): void {
  const row = document.querySelector<HTMLElement>(".vertices .selected");
  const frame = row?.closest(".scroll");
  if (!row || !frame) return;
  const top = row.offsetTop - frame.scrollTop;
  if (top < 0 || top + row.offsetHeight / 2 > frame.clientHeight) {
    frame.scrollTop = row.offsetTop - frame.clientHeight / 2;
  }
}

export function VertexRows({ answer, before, vertices, sorting, onSort }: RowsProps): JSX.Element {
  const { graph, result, members } = answer;
  const { include = [], exclude = [] } = settings.value;
  const selected = selectedVertex.value;
  const weightOf = useMemo(() => weightsOf(graph, result.settings.weights), [answer]);
  const blockers = useMemo(
    () => blockersOf(graph, result.problem, members, vertices),
    [answer, vertices],
  );
  const isListed = selected !== undefined && vertices.includes(selected);
  useEffect(revealSelected, [selected, isListed]);

  const isForced = (vertex: number) =>
    (members[vertex] ? include : exclude).includes(labelOf(graph, vertex));
  const side = (vertex: number) => {
    const changed = before && before[vertex] !== members[vertex];
    const note = isForced(vertex) ? "forced" : changed && (members[vertex] ? "was out" : "was in");
    return (
      <>
        {members[vertex] ? <span class="badge in">In</span> : "Out"}{" "}
        {note && <strong class="warning">{note}</strong>}
      </>
    );
  };
  const whatIf = (vertex: number) => {
    const label = labelOf(graph, vertex);
    const to = isForced(vertex) ? undefined : members[vertex] ? "exclude" : "include";
    const action = to ? `Force ${members[vertex] ? "out" : "in"}` : "Release";
    return (
      <Quiet
        aria-label={`${action}: ${label}`}
        aria-disabled={solving.value}
        tabIndex={vertex === (isListed ? selected : vertices[0]) ? 0 : -1}
        onClick={() => force([label], to)}
      >
        {action}
      </Quiet>
    );
  };
  const sortable = (column: Column, name: string, cell: (vertex: number) => ComponentChildren) => {
    const active = sorting?.column === column;
    const descending = active ? !sorting.descending : column === "weight";
    const direction = descending ? "ascending" : "descending";
    const style = column === "weight" ? NUMBER : WRAPS;
    const button = <Quiet onClick={() => onSort({ column, descending })}>{name}</Quiet>;
    return [button, cell, { ...style, "aria-sort": active ? direction : undefined }] as const;
  };
  return (
    <Table
      label="Vertices"
      rows={vertices}
      columns={[
        sortable("label", "Label", (vertex) => labelOf(graph, vertex)),
        sortable("weight", "Weight", (vertex) => String(weightOf(vertex))),
        sortable("side", "In/out", side),
        [BLOCKERS[result.problem], (vertex) => namesOf(graph, blockers.get(vertex), 3), WRAPS],
        ["What if", whatIf, NUMBER],
      ]}
      rowAttributes={(vertex) => ({
        class: vertex === selected ? "selected" : undefined,
        onClick: () => select(vertex),
        onFocusIn: () => select(vertex),
        onKeyDown: moveFocus,
      })}
    />
  );
}
