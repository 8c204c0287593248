import type { SourceFile } from "./files.js";

const folderOf = (file: SourceFile): string => file.name.replace(/[^/\\]*$/, "");

/** "trade-edges.csv" and "trade_nodelist.csv" both give "trade". */
function stemOf(file: SourceFile): string {
  return file.name
    .slice(folderOf(file).length)
    .toLowerCase()
    .replace(/(\.(csv|tsv|tab|txt|dat|gz))+$/, "")
    .replace(/(edge|link|arc|node|vertex|vertice|weight)s?(list|table)?|[^\p{L}\d]/gu, "");
}

/** The one in the same folder with a matching name, or the only one beside the only edge table. */
export function nodeTableFor(
  edgeTable: SourceFile,
  edgeTables: readonly SourceFile[],
  nodeTables: readonly SourceFile[],
): SourceFile | undefined {
  const beside = (file: SourceFile): boolean => folderOf(file) === folderOf(edgeTable);
  const candidates = nodeTables.filter(beside);
  const namesakes = candidates.filter((file) => stemOf(file) === stemOf(edgeTable));
  if (namesakes.length === 1) return namesakes[0];
  const alone = candidates.length === 1 && edgeTables.filter(beside).length === 1;
  return alone ? candidates[0] : undefined;
}
