import type { ColumnRole, Layout, TableView } from "../../types/table.js";
import { type Frame, nameOf } from "./frame.js";

const shown = { rows: 6, columns: 40, characters: 80 };

export function viewOf(frame: Frame, roles: readonly ColumnRole[], layout?: Layout): TableView {
  const columns = frame.columns.slice(0, shown.columns);
  const cut = (cell = ""): string => cell.slice(0, shown.characters);
  return {
    columns: columns.map(({ at, heading }) => ({
      name: nameOf(frame, at),
      heading: cut(heading),
      role: roles[at] ?? "unused",
    })),
    rows: frame.body
      .slice(0, shown.rows)
      .map(({ cells }) => columns.map(({ at }) => cut(cells[at]))),
    header: frame.header !== undefined,
    ...(layout && { layout }),
    readings: [],
  };
}
