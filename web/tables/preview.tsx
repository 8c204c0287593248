import type { ColumnRole, Layout, TableView } from "mwis-dd";
import type { JSX } from "preact";

const ROLES: Record<ColumnRole, string> = {
  vertex: "Vertex",
  neighbours: "Neighbours",
  cells: "Edges",
  test: "Tested",
  weight: "Weight",
  unused: "Left out",
};

const roleName = (role: ColumnRole, layout?: Layout): string =>
  role === "test" && layout === "items" ? "In a rule" : ROLES[role];

/** The first rows, with each column marked by what it is used for. */
export function Preview({ view }: { readonly view: TableView }): JSX.Element {
  const { columns, rows, layout } = view;
  const decided = columns.some(({ role }) => role !== "unused");
  const classOf = (at: number) => (decided ? `role-${columns[at]?.role}` : undefined);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a table that scrolls needs the keyboard
    <div class="scroll preview" tabIndex={0}>
      <table class="table" aria-label="First rows">
        <thead>
          <tr>
            {columns.map(({ heading, role }, at) => (
              <th key={at} scope="col" class={classOf(at)}>
                {decided && <span class="role">{roleName(role, layout)} </span>}
                {heading || `Column ${at + 1}`}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, at) => (
                <td key={at} class={classOf(at)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
