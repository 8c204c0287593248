import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Choices, Select } from "../controls/field.js";
import { formatCount } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { Downloads } from "./downloads.js";
import { type Filter, firstOf, matching, orderOf, type Sorting } from "./rows.js";
import { type Answer, baseline, selectedVertex } from "./shown.js";
import { VertexRows } from "./vertex-rows.js";

const PAGE = 100;
/** So that turning a page seldom has to look at every vertex again. */
const SORTED_AHEAD = 10 * PAGE;
const FILTERS: Choices<Filter> = [
  ["all", "In and out"],
  ["in", "Only in"],
  ["out", "Only out"],
  ["changed", "Only changed"],
];

interface Query {
  readonly search: string;
  readonly filter: Filter;
  readonly sorting?: Sorting;
  readonly page: number;
}

export default function VertexTable({ answer }: { readonly answer: Answer }): JSX.Element {
  const [query, setQuery] = useState<Query>({ search: "", filter: "all", page: 0 });
  const ask = (change: Partial<Query>) => setQuery((old) => ({ ...old, page: 0, ...change }));
  const { search, sorting } = query;
  const before = baseline.value?.members;
  const filter = query.filter === "changed" && !before ? "all" : query.filter;
  const found = useMemo(
    () => matching(answer, before, filter, search),
    [answer, before, filter, search],
  );
  const order = useMemo(() => orderOf(answer, sorting), [answer, sorting]);
  const page = Math.max(0, Math.min(query.page, Math.ceil(found.length / PAGE) - 1));
  const start = page * PAGE;
  const depth = SORTED_AHEAD * (Math.floor(start / SORTED_AHEAD) + 1);
  const sorted = useMemo(() => firstOf(found, order, depth), [found, order, depth]);
  const vertices = useMemo(() => sorted.slice(start, start + PAGE), [sorted, start]);

  // A vertex that is picked in the drawing brings up its row.
  const selected = selectedVertex.value;
  useEffect(() => {
    if (selected === undefined || vertices.includes(selected)) return;
    const all = matching(answer, before, "all", "");
    const earlier = all.filter((other) => order(other, selected) < 0);
    ask({ search: "", filter: "all", page: Math.floor(earlier.length / PAGE) });
  }, [selected]);

  const turn = (label: string, to: number) => (
    <Quiet disabled={to < 0 || to * PAGE >= found.length} onClick={() => ask({ page: to })}>
      {label}
    </Quiet>
  );
  return (
    <div class="stack tight vertices">
      <div class="line">
        <input
          type="text"
          aria-label="Search the labels"
          placeholder="Search"
          value={search}
          onInput={(event) => ask({ search: event.currentTarget.value })}
        />
        <Select
          aria-label="Rows to show"
          choices={before ? FILTERS : FILTERS.slice(0, -1)}
          value={filter}
          onChange={(filter) => ask({ filter })}
        />
      </div>
      <VertexRows
        key={page}
        {...{ answer, before, vertices, sorting }}
        onSort={(sorting) => ask({ sorting })}
      />
      {found.length === 0 && <p class="placeholder">Nothing matches.</p>}
      {found.length > PAGE && (
        <div class="row spread">
          {turn("Previous rows", page - 1)}
          <span class="muted small">
            {formatCount(start + 1)} to {formatCount(start + vertices.length)} of{" "}
            {formatCount(found.length)}
          </span>
          {turn("Next rows", page + 1)}
        </div>
      )}
      <Downloads answer={answer} />
    </div>
  );
}
