// A workbook is a zip of XML. Its parts go through the same zip and XML readers as any other file,
// which gives sheets their checksums, their size limit and their streaming.
import type { Entry } from "../../archives/index.js";
import { walkXml, type XmlVisitor } from "../../documents/xml.js";
import type { Row, Table } from "../table.js";

export interface Sheet {
  readonly name: string;
  table(): Table;
}

type Style = "date" | "time" | undefined;

/** The formats for dates and times that a workbook need not spell out. */
const builtIn = (id: number): Style =>
  (id >= 18 && id <= 21) || (id >= 45 && id <= 47)
    ? "time"
    : id >= 14 && id <= 22
      ? "date"
      : undefined;

/** Those that are not hidden. */
export function sheetsOf(entries: readonly Entry[]): Sheet[] {
  const unpack = (path: string) => entries.find((entry) => entry.path === path)?.unpack();
  function walk(path: string, visitor: XmlVisitor): void {
    const bytes = unpack(path);
    if (bytes) walkXml(bytes, visitor, () => {});
  }

  const paths = new Map<string | undefined, string>();
  walk("xl/_rels/workbook.xml.rels", {
    open: (_, { Id, Target = "" }) =>
      paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`),
  });
  let book: Workbook | undefined;
  let firstDay = Date.UTC(1899, 11, 30);
  const sheets: Sheet[] = [];
  walk("xl/workbook.xml", {
    open(element, { name = "", state = "visible", date1904, ...others }) {
      if (date1904 === "1" || date1904 === "true") firstDay = Date.UTC(1904, 0, 1);
      if (element !== "sheet" || state !== "visible") return;
      const id = Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1];
      function table(): Table {
        const bytes = unpack(paths.get(id) ?? "");
        if (!bytes) throw new Error("the sheet is missing from its workbook");
        book ??= { texts: textsOf(walk), styles: stylesOf(walk), firstDay };
        return sheetTable(bytes, book);
      }
      sheets.push({ name, table });
    },
  });
  if (sheets.length === 0) throw new Error("the workbook has no sheet");
  return sheets;
}

interface Workbook {
  readonly texts: readonly string[];
  readonly styles: readonly Style[];
  /** The moment that dates count from. */
  readonly firstDay: number;
}

type Walk = (path: string, visitor: XmlVisitor) => void;

function textsOf(walk: Walk): string[] {
  const texts: string[] = [];
  let inside = false;
  walk("xl/sharedStrings.xml", {
    open(element, _, parent) {
      if (element === "si") texts.push("");
      inside = element === "t" && parent !== "rPh"; // That one is a guide to pronunciation.
    },
    text(text) {
      if (inside) texts[texts.length - 1] += text;
    },
    close() {
      inside = false;
    },
  });
  return texts;
}

/** A date is a number of days, which only its format gives away. */
function stylesOf(walk: Walk): Style[] {
  const own = new Map<string | undefined, Style>();
  const styles: Style[] = [];
  walk("xl/styles.xml", {
    open(element, { numFmtId, formatCode = "" }, parent) {
      const code = formatCode.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general/gi, "");
      if (element === "numFmt")
        own.set(numFmtId, /[yd]/i.test(code) ? "date" : /[hs]/i.test(code) ? "time" : undefined);
      if (parent === "cellXfs")
        styles.push(own.has(numFmtId) ? own.get(numFmtId) : builtIn(Number(numFmtId)));
    },
  });
  return styles;
}

function sheetTable(bytes: Uint8Array, book: Workbook): Table {
  function walk(visit: (row: Row) => unknown): void {
    let [line, column, inside, value, type, style] = [0, 0, false, "", "", 0];
    let cells: string[] = [];
    // The parser cannot be paused, and would put its own line before what the visitor throws.
    let ending: { fault?: unknown } | undefined;
    const visitor: XmlVisitor = {
      open(element, { r, t = "n", s }, parent) {
        inside = element === "v" || (element === "t" && parent !== "rPh");
        if (element === "row") [line, cells] = [Number(r ?? line + 1), []];
        if (element === "c")
          [column, value, type, style] = [r ? columnOf(r) : cells.length, "", t, Number(s ?? 0)];
        if (element === "f") type = type === "n" ? "formula" : type;
      },
      text(text) {
        if (inside) value += text;
      },
      close(element) {
        inside = false;
        if (element === "c") {
          while (cells.length < column) cells.push("");
          cells[column] = cellText(value, type, book.styles[style], book).trim();
        }
        if (element !== "row" || !cells.some(Boolean)) return;
        try {
          if (visit({ cells: padded(cells), line }) === true) ending = {};
        } catch (fault) {
          ending = { fault };
        }
        if (ending) throw new Error("stopped");
      },
    };
    let width = 0;
    const padded = (row: string[]): string[] => {
      width = Math.max(width, row.length);
      while (row.length < width) row.push("");
      return row;
    };
    try {
      walkXml(bytes, visitor, () => {});
    } catch (fault) {
      if (!ending) throw fault;
      if ("fault" in ending) throw ending.fault;
    }
  }
  return { walk };
}

/** 0 for "A1", and 26 for "AA1". */
function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0] ?? "A";
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function cellText(
  value: string,
  type: string,
  style: Style,
  { texts, firstDay }: Workbook,
): string {
  if (type === "s") return texts[Number(value)] ?? "";
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  if (type === "formula" && value === "") return "(a formula that was never calculated)";
  if ((type !== "n" && type !== "formula") || value === "") return value;
  const days = Number(value);
  // Excel writes 0.1 with 17 digits.
  if (!style || !(days >= 0 && days < 3e6)) return /^-?\d+$/.test(value) ? value : String(days);
  const seconds = Math.round(days * 86_400);
  const [date = "", clock = ""] = new Date(firstDay + seconds * 1000).toISOString().split(/[T.]/);
  const time = clock.replace(/:00$/, "");
  if (days < 4 && (style === "time" || days < 1))
    return time.replace(/^\d+/, String(Math.floor(seconds / 3600)));
  return seconds % 86_400 === 0 ? date : `${date} ${time}`;
}
