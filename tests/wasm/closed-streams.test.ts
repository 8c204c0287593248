import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { workspace } from "./support/command.js";

test("a batch goes on when nobody reads its warnings", async () => {
  const names = ["a", "b", "c", "d", "e"];
  const repeated = "p edge 2 2\ne 1 2\ne 2 1\n";
  const { start } = workspace(Object.fromEntries(names.map((name) => [name, repeated])));
  const child = start(`solve ${names.join(" ")} --json`);
  child.stderr.destroy();
  const [out, [status]] = await Promise.all([text(child.stdout), once(child, "exit")]);
  expect([status, out.trim().split("\n").length]).toEqual([0, names.length]);
});
