import { appendFileSync, existsSync, readFileSync, truncateSync } from "node:fs";
import { messageOf } from "../library/errors.js";
import { parseResults, toJsonLines } from "../library/records/json-lines.js";
import type { Result } from "../library/types/solve.js";

/** Reads what a comparison has finished so far, and leaves the file ready for more. */
export function resumeResults(path: string): Result[] {
  const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  let results: Result[];
  try {
    results = parseResults(bytes.toString()).results;
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`);
  }
  const lastLine = bytes.lastIndexOf("\n") + 1;
  const tail = parseResults(bytes.subarray(lastLine).toString());
  if (tail.warnings.length > 0) truncateSync(path, lastLine);
  else if (tail.results.length > 0) appendFileSync(path, "\n");
  return results;
}

/** One write for a record, so that a kill can tear only the last line. */
export function appendResult(path: string, result: Result): void {
  appendFileSync(path, toJsonLines([result]));
}
