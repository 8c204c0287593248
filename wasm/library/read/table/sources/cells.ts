// The ways in which a line of text holds cells. CSV libraries do not tell which cells were quoted,
// and only that sets R's missing value NA apart from the label "NA". Nor can they hand a table's
// plain lines over to the engine, which is what makes large ones fast.

/** Nothing while a quotation mark is still open at the line's end. */
export type Split = (line: string) => string[] | undefined;

export const quoted = '"[^"]*(?:""[^"]*)*"';
export const misplacedQuote = "a quotation mark is misplaced or never closed";

/** Where the quotation that opens at `start` closes. R writes \" inside one, and others "". */
function closingQuote(line: string, start: number, delimiter: string): number {
  for (let at = line.indexOf('"', start + 1); at >= 0; at = line.indexOf('"', at + 1)) {
    const next = line[at + 1];
    if (next === delimiter || next === undefined) return at;
    if (line[at - 1] === "\\" && (next !== '"' || (line[at + 2] ?? delimiter) === delimiter))
      continue;
    if (next !== '"') return at;
    at++;
  }
  return -1;
}

function unescaped(text: string): string {
  if (!text.includes('"')) return text;
  return text.replaceAll('""', "").includes('"')
    ? text.replaceAll('\\"', '"')
    : text.replaceAll('""', '"');
}

/** `missing` stands for an empty cell unless it is quoted. */
export function splitAt(delimiter: string, missing: string): Split {
  return (line) => {
    const cells: string[] = [];
    for (let start = 0, end = 0; start <= line.length; start = end + 1) {
      while (line.charCodeAt(start) === 32) start++;
      const isQuoted = line.charCodeAt(start) === 34;
      const close = isQuoted ? closingQuote(line, start, delimiter) : start;
      if (close < 0) return undefined;
      end = line.indexOf(delimiter, close);
      if (end < 0) end = line.length;
      if (isQuoted && end > close + 1 && line.slice(close + 1, end).trim()) {
        throw new Error(misplacedQuote);
      }
      const cell = (
        isQuoted ? unescaped(line.slice(start + 1, close)) : line.slice(start, end)
      ).trim();
      cells.push(cell === missing && !isQuoted ? "" : cell);
    }
    return cells;
  };
}

/** At blanks, as an edge list is. Quotation marks, a tuple or a dictionary keep words together. */
export function splitWords(alsoAtCommas: boolean, missing: string): Split {
  const gap = alsoAtCommas ? "\\s," : "\\s";
  const word = new RegExp(`".*?"(?=[${gap}]|$)|\\([^)]*\\)[^${gap}]*|\\{.*|[^${gap}]+`, "g");
  return (line) => {
    const words = line.match(word) ?? [];
    const comment = words.findIndex((each, at) => at > 1 && (each[0] === "#" || each[0] === "%"));
    const isRemark = /^\s*[#%]/.test(line);
    return (comment < 0 || isRemark ? words : words.slice(0, comment)).map((each) => {
      if (each === missing) return "";
      return each[0] === '"' && each.length > 1 && each.endsWith('"') ? each.slice(1, -1) : each;
    });
  };
}

/** The labels in a text such as `a; b` or `['a', 'b']`. Without a separator it holds only one. */
export function listIn(text: string, separator: string | undefined): string[] {
  const inner = text.replace(/^(?:c?\((.*)\)|\[(.*)\]|\{(.*)\}|set\(\))[,;]?$/, "$1$2$3");
  const gap = separator === " " ? "\\s" : separator;
  const item = gap ? new RegExp(`\\s*('[^']*'|"[^"]*")\\s*(?=[${gap}]|$)|[^${gap}]+`, "g") : /.+/g;
  return (inner.match(item) ?? [])
    .map((label) => label.trim().replace(/^(['"])(.*)\1$/, "$2"))
    .filter(Boolean);
}
