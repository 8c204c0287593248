import { messageOf } from "../errors.js";
import type { Result } from "../types/solve.js";

export const recordVersion = 1;

type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === "string";
const amount: Check = (value) => typeof value === "number" && value >= 0;
/** Bounded, because a report names each graph that is missing. */
const graphCount: Check = (value) => amount(value) && Number(value) <= 10_000_000;
const decimal: Check = (value) => typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const objectWith =
  (fields: Record<string, Check>): Check =>
  (value) =>
    isObject(value) && !wrongField(value, fields);

const resultFields: Record<keyof Result, Check> = {
  version: (value) => value === recordVersion,
  file: text,
  problem: text,
  strategy: text,
  vertices: amount,
  edges: amount,
  status: (value) => value === "optimal" || value === "stopped",
  stoppedBy: optional(text),
  value: decimal,
  bound: decimal,
  solution: listOf(text),
  solutions: optional(listOf(objectWith({ value: decimal, solution: listOf(text) }))),
  seconds: amount,
  stats: objectWith({
    subproblems: amount,
    nodes: amount,
    rootBound: decimal,
    orderingSeconds: amount,
    clusteringSeconds: amount,
    techniques: objectWith({}),
    threads: amount,
  }),
  warnings: listOf(text),
  settings: objectWith({ include: optional(listOf(text)), exclude: optional(listOf(text)) }),
  configuration: optional(text),
  samples: optional(listOf(amount)),
  grid: optional(objectWith({ graph: amount, graphs: graphCount, configurations: listOf(text) })),
};

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function wrongField(
  record: Record<string, unknown>,
  fields: Record<string, Check>,
): string | undefined {
  return Object.entries(fields).find(([name, check]) => !check(record[name]))?.[0];
}

/** Returns a stored record as a result, or throws an error that says why it is none. */
export function checkResult(record: unknown): Result {
  if (!isObject(record)) throw new Error("This is not a result record");
  if (typeof record.version === "number" && record.version > recordVersion) {
    throw new Error(
      `This result has version ${record.version}, from a newer mwis-dd; this one reads version ${recordVersion}`,
    );
  }
  const field = wrongField(record, resultFields);
  if (field) throw new Error(`This is not a result record: "${field}" is missing or wrong`);
  return record as unknown as Result;
}

/** A record that a kill cut short is skipped with a warning; any other fault is an error. */
export function parseResults(jsonLines: string): { results: Result[]; warnings: string[] } {
  const results: Result[] = [];
  const warnings: string[] = [];
  for (const [index, padded] of jsonLines.split(/\r\n?|\n/).entries()) {
    const line = padded.trim();
    if (line === "") continue;
    try {
      results.push(checkResult(JSON.parse(line)));
    } catch (error) {
      const broken = error instanceof SyntaxError;
      if (!broken || !startsLikeRecord(line)) {
        throw new Error(`Line ${index + 1}: ${broken ? "This is not JSON" : messageOf(error)}`);
      }
      warnings.push(`Line ${index + 1} is a record cut short, and was skipped`);
    }
  }
  return { results, warnings };
}

function startsLikeRecord(line: string): boolean {
  const opening = '{"version":';
  return line.startsWith(opening) || opening.startsWith(line);
}

export function toJsonLines(results: readonly Result[]): string {
  return results
    .map(({ version, ...rest }) => `${JSON.stringify({ version, ...rest })}\n`)
    .join("");
}
