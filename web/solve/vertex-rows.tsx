import type { Problem } from "mwis-dd";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { Quiet } from "../controls/quiet.js";
import { labelOf, weightsOf } from "../graphs/measures.js";
import { settings } from "../state/settings.js";
import { blockersOf, type Members, namesOf } from "./members.js";
import { type Answer, selectedVertex } from "./shown.js";
import { force, solving } from "./solving.js";

export const BLOCKERS: Record<Problem, string> = {
  "independent-set": "Blocked by",
  clique: "Not joined to",
  "vertex-cover": "Needed for",
};

interface RowsProps {
  readonly answer: Answer;
  readonly before?: Members;
  readonly vertices: readonly number[];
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
function reveal(row?: HTMLElement | null): void {
  const frame = row?.closest(".scroll");
  if (!row || !frame) return;
  const top = row.offsetTop - frame.scrollTop;
  if (top < 0 || top + row.offsetHeight / 2 > frame.clientHeight) {
    frame.scrollTop = row.offsetTop - frame.clientHeight / 2;
  }
}

export function VertexRows({ answer, before, vertices }: RowsProps): JSX.Element {
  const { graph, result, members } = answer;
  const { include = [], exclude = [] } = settings.value;
  const selected = selectedVertex.value;
  const weightOf = useMemo(() => weightsOf(graph, result.settings.weights), [answer]);
  const blockers = useMemo(
    () => blockersOf(graph, result.problem, members, vertices),
    [answer, vertices],
  );
  const body = useRef<HTMLTableSectionElement>(null);
  const isListed = selected !== undefined && vertices.includes(selected);
  useEffect(() => reveal(body.current?.querySelector(".selected")), [selected, isListed]);
  return (
    <tbody ref={body} onKeyDown={moveFocus}>
      {vertices.map((vertex) => {
        const label = labelOf(graph, vertex);
        const isIn = members[vertex] === 1;
        const forced = (isIn ? include : exclude).includes(label);
        const blocking = blockers.get(vertex);
        const action = forced ? "Release" : isIn ? "Force out" : "Force in";
        const select = (): void => {
          selectedVertex.value = vertex;
        };
        return (
          <tr
            key={vertex}
            class={vertex === selected ? "selected" : undefined}
            onClick={select}
            onFocusIn={select}
          >
            <th scope="row">{label}</th>
            <td class="number">{String(weightOf(vertex))}</td>
            <td class="side">
              <span class={isIn ? "badge in" : "muted"}>{isIn ? "In" : "Out"}</span>{" "}
              {forced && <span class="note">forced</span>}
              {!forced && before && before[vertex] !== members[vertex] && (
                <span class="note">was {isIn ? "out" : "in"}</span>
              )}
            </td>
            <td class="muted">{blocking && namesOf(graph, blocking, 3)}</td>
            <td class="number">
              <Quiet
                aria-label={`${action}: ${label}`}
                aria-disabled={solving.value}
                tabIndex={vertex === (isListed ? selected : vertices[0]) ? 0 : -1}
                onClick={() => force([label], forced ? undefined : isIn ? "exclude" : "include")}
              >
                {action}
              </Quiet>
            </td>
          </tr>
        );
      })}
    </tbody>
  );
}
