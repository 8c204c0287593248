import type { ComponentChildren, HTMLAttributes, JSX, ThHTMLAttributes } from "preact";
import { useState } from "preact/hooks";
import { formatCount } from "./format.js";
import { Quiet } from "./quiet.js";

const PAGE = 200;

export type Column<Row> = readonly [
  heading: ComponentChildren,
  cell: (row: Row, index: number) => ComponentChildren,
  /** For the heading. Its class goes to the cells too. */
  attributes?: ThHTMLAttributes<HTMLTableCellElement>,
];

export const NUMBER = { class: "number" };
export const WRAPS = { class: "wraps" };

interface TableProps<Row> {
  readonly label: string;
  /** The first heads the rows. */
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  /** For rows that take the focus themselves, and so must keep their identity. */
  readonly rowAttributes?: (row: Row) => HTMLAttributes<HTMLTableRowElement>;
  /** A row of headings above those of the columns. */
  readonly children?: ComponentChildren;
}

/** Scrolls under its head, and shows thousands of rows a page at a time. */
export function Table<Row>(props: TableProps<Row>): JSX.Element {
  const { label, columns, rows, rowAttributes } = props;
  const [shown, setShown] = useState(PAGE);
  return (
    <div class="scroll rows" tabIndex={rowAttributes ? undefined : 0}>
      <table class="table" aria-label={label}>
        <thead>
          {props.children}
          <tr>
            {columns.map(([heading, , attributes], place) => (
              <th key={place} {...attributes}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map((row, index) => (
            <tr key={rowAttributes ? row : index} {...rowAttributes?.(row)}>
              {columns.map(([, cell, attributes], place) => {
                const Cell = place === 0 ? "th" : "td";
                return (
                  <Cell key={place} class={attributes?.class} scope={place ? undefined : "row"}>
                    {cell(row, index)}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <Quiet onClick={() => setShown(shown + PAGE)}>
          Show more of the {formatCount(rows.length)} rows
        </Quiet>
      )}
    </div>
  );
}
