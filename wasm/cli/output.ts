import { access, constants, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { UsageError } from "./terminal.js";

/** Finds out before a long solve, and not after it, that its output could not be written. */
export async function checkOutput(
  path: string,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw new UsageError(`${path} is a folder; name a file`);
  await access(existing ? path : dirname(path), constants.W_OK);
  if (!existing?.isFile()) return;
  for (const input of inputs) {
    const other = input === undefined ? undefined : await stat(input).catch(() => undefined);
    if (other?.ino === existing.ino && other.dev === existing.dev) {
      throw new UsageError(`${path} is an input too, and would be overwritten`);
    }
  }
}
