import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import type { PlainGraph } from "./solving.js";

export const command = fileURLToPath(new URL("../../../dist/package/cli/main.js", import.meta.url));

export function dimacs({ vertices, edges, weights }: PlainGraph): string {
  return [
    `p edge ${vertices} ${edges.length}`,
    ...weights.map((weight, vertex) => `n ${vertex + 1} ${weight}`),
    ...edges.map(([from, to]) => `e ${from + 1} ${to + 1}`),
    "",
  ].join("\n");
}

/** A folder of files that lasts for one test, and the command run in it. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "mwis-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  const start = (line: string) => {
    const child = spawn(process.execPath, [command, ...line.split(" ")], { cwd: folder });
    onTestFinished(() => void child.kill());
    return child;
  };
  const mwis = async (line: string, input = "") => {
    const child = start(line);
    child.stdin.end(input);
    const [out, errors, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "exit"),
    ]);
    return { status, out, errors };
  };
  return {
    folder,
    mwis,
    start,
    write,
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
  };
}
