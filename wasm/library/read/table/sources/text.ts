import { placed } from "../../faults.js";
import { eachLine, type Shortcut } from "../../utf8.js";
import type { Row, Table } from "../table.js";
import { misplacedQuote, type Split } from "./cells.js";
import { dialectOf } from "./dialect.js";

const longestRow = 8 << 20;
const sniffed = { lines: 200, characters: 1 << 18 };
/** Excel's way to name the delimiter. */
const declaration = /^"?sep=(.)"?[,;]*$/i;

/** Delimited text in UTF-8. */
export function textTable(utf8: Uint8Array, loose = false): Table {
  const start: string[] = [];
  let characters = 0;
  eachLine(utf8, (text) => {
    characters += text.length;
    if (text.trim()) start.push(text.slice(0, sniffed.characters));
    return start.length >= sniffed.lines || (characters > sniffed.characters && start.length > 2);
  });
  const declared = declaration.exec(start[0] ?? "")?.[1];
  const { split, ...known } = dialectOf(start, loose, declared);
  return {
    ...known,
    walk: (visit, shortcut) =>
      walk(utf8, split, declared !== undefined, visit, known.marked ? undefined : shortcut),
  };
}

function walk(
  utf8: Uint8Array,
  split: Split,
  declares: boolean,
  visit: (row: Row) => unknown,
  shortcut?: Shortcut,
): void {
  /** The lines so far of a row in which a quotation mark is open. */
  let open = "";
  let line = 0;
  function take(text: string, number: number): unknown {
    if (!open) line = number;
    if (declares && line === 1) return false;
    const whole = open ? `${open}\n${text}` : text;
    const remark = !open && isRemark(text);
    let cells: string[] | undefined;
    try {
      if (whole.length > longestRow) {
        throw new Error("the row is past the limit of 8 MB, or a quotation mark is never closed");
      }
      // Only an odd number of marks can close the open one.
      if (!open || text.split('"').length % 2 === 0) cells = split(whole);
    } catch (fault) {
      if (!remark) throw placed(`line ${line}`, fault);
    }
    if (remark) return visit({ cells: cells ?? [text], line, remark });
    open = cells ? "" : whole;
    return cells?.some(Boolean) && visit({ cells, line });
  }
  eachLine(utf8, take, (piece, first) => (open ? undefined : shortcut?.(piece, first)));
  if (open) throw new Error(`line ${line}: ${misplacedQuote}`);
}

function isRemark(text: string): boolean {
  const first = text.charCodeAt(0);
  return first === 35 || first === 37 || (first <= 32 && /^ *[#%]/.test(text));
}
