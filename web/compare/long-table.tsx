import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { formatCount } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";

const PAGE = 200;

interface LongTableProps<Row> {
  readonly label: string;
  readonly head: ComponentChildren;
  readonly rows: readonly Row[];
  readonly children: (row: Row, index: number) => JSX.Element;
}

/** Scrolls under its head, and shows thousands of rows a page at a time. */
export function LongTable<Row>({ label, head, rows, children }: LongTableProps<Row>): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it
    <section class="scroll long-table" tabIndex={0} aria-label={label}>
      <table class="table" aria-label={label}>
        <thead>{head}</thead>
        <tbody>{rows.slice(0, shown).map(children)}</tbody>
      </table>
      {rows.length > shown && (
        <Quiet onClick={() => setShown(shown + PAGE)}>
          Show more of the {formatCount(rows.length)} rows
        </Quiet>
      )}
    </section>
  );
}
