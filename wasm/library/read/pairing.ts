// Finds the node table of each graph among the files that came with it.
import type { Graph } from "../types/graph.js";
import { tableIn } from "./content.js";
import { NotAGraph } from "./faults.js";
import { type Outcome, type Reading, readFile } from "./file.js";
import type { SourceFile } from "./files.js";
import { plainLabel } from "./table/columns.js";
import { namesEnds } from "./table/headings.js";
import { wholeNumber } from "./table/numbers.js";
import { Question } from "./table/question.js";
import { sampleOf } from "./table/sample.js";
import { gist } from "./table/spellings.js";
import { nodeFrame } from "./table/weights/node-table.js";

/** A table that may list the vertices of another file. */
interface Candidate {
  readonly file: SourceFile;
  /** It could be a graph too, so it has to list every vertex of the other. */
  readonly doubtful: boolean;
  /** The labels in each column that has no two alike, within the sample. */
  readonly keys: readonly (readonly string[])[];
  readonly complete: boolean;
}

/** Reads each graph again with its node table, which then needs no entry of its own. */
export async function pairTables(
  found: Map<SourceFile, Outcome[]>,
  reading: Reading,
): Promise<void> {
  const candidates: Candidate[] = [];
  for (const [file, [outcome]] of found.size > 1 ? found : []) {
    const candidate = outcome && (await candidateOf(file, outcome));
    if (candidate) candidates.push(candidate);
  }
  if (candidates.length === 0) return;

  const matches: (readonly [SourceFile, SourceFile])[] = [];
  for (const [file, [outcome, ...more]] of found) {
    if (!outcome || more.length > 0) continue;
    const near = candidates.filter(
      (each) => each.file !== file && (found.size === 2 || folderOf(each.file) === folderOf(file)),
    );
    const graph = near.length > 0 && (await unweighted(file, outcome, reading));
    if (!graph) continue;
    const labels = new Set(
      Array.from<number | string, string>(graph.labels ?? [], (label) => keyOf(String(label))),
    );
    for (const each of near) if (lists(each, graph, labels)) matches.push([file, each.file]);
  }

  const used = new Set<SourceFile>();
  for (const [file, weightsFile] of matches) {
    const rivals = matches.filter(([graph, table]) => graph === file || table === weightsFile);
    const namesakes = rivals.filter(([graph, table]) => stemOf(graph) === stemOf(table));
    const wins =
      rivals.length === 1 || (namesakes.length === 1 && stemOf(file) === stemOf(weightsFile));
    if (!wins || used.has(file)) continue;
    found.set(file, await readFile(file, { ...reading, weightsFile }));
    used.add(weightsFile);
  }
  for (const file of used) found.delete(file);
}

/** The file's graph, unless it has weights of its own. It may lack the column that was named. */
async function unweighted(
  file: SourceFile,
  outcome: Outcome,
  reading: Reading,
): Promise<Graph | undefined> {
  const { weightColumn, ...options } = reading.options;
  const [again = outcome] =
    weightColumn && "fault" in outcome ? await readFile(file, { ...reading, options }) : [];
  return "graph" in again && (again !== outcome || !again.graph.weights) ? again.graph : undefined;
}

const keyOf = (label: string): string => gist(plainLabel(label));

async function candidateOf(file: SourceFile, outcome: Outcome): Promise<Candidate | undefined> {
  const view = "graph" in outcome ? outcome.graph.source?.table : outcome.table;
  const headings = view?.columns.map(({ heading }) => heading) ?? [];
  const fault = "fault" in outcome ? outcome.fault : undefined;
  if (!view || (!fault && (!view.header || view.layout !== "pairs" || namesEnds(headings))))
    return undefined;
  const doubtful = !fault || (fault instanceof Question && !fault.edgeless);
  try {
    const { columns, complete } = nodeFrame(sampleOf(await tableIn(file, () => {})), () => false);
    const keys = columns
      .slice(0, doubtful ? 1 : undefined)
      .filter(({ values, cells }) => values.size >= (doubtful ? 1 : 0.8) * cells.length);
    const listed =
      fault instanceof NotAGraph &&
      columns.length === 1 &&
      !view.header &&
      /^\d/.test(view.rows[0]?.[0] ?? "");
    return listed
      ? undefined
      : { file, doubtful, complete, keys: keys.map(({ values }) => [...values].map(keyOf)) };
  } catch {
    return undefined; // It keeps the fault that it has.
  }
}

function lists(
  { file, doubtful, keys, complete }: Candidate,
  graph: Graph,
  labels: ReadonlySet<string>,
): boolean {
  return keys.some((column) => {
    const shared = column.filter((label) => labels.has(label)).length;
    // Any table that numbers its rows has the ids of a benchmark graph that happens to lie beside it.
    if (file.incidental && !graph.source?.table && column.every(wholeNumber)) {
      return shared === labels.size && shared === column.length;
    }
    if (doubtful) return shared === (complete ? labels.size : column.length);
    return shared > 0 && shared * 2 >= Math.min(column.length, labels.size);
  });
}

const folderOf = (file: SourceFile): string => file.name.replace(/[^/\\]*$/, "");

/** "trade-edges.csv" and "trade_nodelist.csv" both give "trade". */
function stemOf(file: SourceFile): string {
  return file.name
    .slice(folderOf(file).length)
    .toLowerCase()
    .replace(/(\.(csv|tsv|tab|txt|dat|json|xlsx|gz))+$/, "")
    .replace(/(edge|link|arc|node|vertex|vertice|weight)s?(list|table)?|[^\p{L}\d]/gu, "");
}
