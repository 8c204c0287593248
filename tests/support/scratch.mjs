import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const top = mkdtempSync(join(tmpdir(), "mwis-"));
process.on("exit", () => rmSync(top, { recursive: true, force: true }));

/**
 * A folder outside the checkout, which is removed when the process ends.
 * @param {string} name
 */
export function scratch(name) {
  const folder = join(top, name);
  mkdirSync(folder, { recursive: true });
  return folder;
}
