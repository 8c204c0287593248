import { execFileSync } from "node:child_process";
import { linkSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { readGraph, readGraphs } from "mwis-dd";
import { describe, expect, test } from "vitest";
import { workspace } from "../support/command.js";
import { read } from "./describe.js";

const parts = ["p edge 4 3\ne 1 2\n", "e 2 3\n", "", "e 3 4\n", ""];
const path = "1 2 3 4 | 1-2 2-3 3-4";
const packers = {
  gzip: (input: string | Buffer) => gzipSync(input),
  bzip2: (input: string | Buffer) => execFileSync("bzip2", ["-1"], { input }),
  xz: (input: string | Buffer) => execFileSync("xz", ["-0", "--block-size=65536"], { input }),
};

describe.each(Object.entries(packers))("%s", (name, pack) => {
  const members = parts.map(pack);
  const joined = Buffer.concat(members);

  test("is read whole, in one member or in several", async () => {
    expect(await read(pack(parts.join("")))).toBe(path);
    expect(await read(joined)).toBe(path);
    const edges = Array.from({ length: 30_000 }, (_, at) => `${at} ${at + 1}\n`);
    expect((await readGraph(pack(edges.join("")))).edges).toHaveLength(30_000);
  });

  test("gives no other graph, whichever byte is damaged", async () => {
    const outcomes = new Set<string>();
    for (let at = 7; at < joined.length; at++) {
      const damaged = joined.map((byte, index) => (index === at ? byte ^ 1 : byte));
      outcomes.add(await read(damaged).catch((fault) => fault.message));
    }
    outcomes.delete(path); // Such as a time stamp.
    expect([...outcomes]).toEqual([`the ${name} data is damaged or cut short`]);
  });

  test("is refused wherever a member is cut", async () => {
    const [first, second] = members as [Buffer, Buffer];
    for (let length = 1; length < second.length; length++) {
      const cut = Buffer.concat([first, second.subarray(0, length)]);
      await expect(read(cut), `${length} bytes`).rejects.toThrow("cut short");
    }
  });
});

test("xz is refused as it passes the size limit", async () => {
  const member = packers.xz(Buffer.alloc(1 << 22, "c"));
  await expect(read(Buffer.concat(Array(65).fill(member)))).rejects.toThrow("limit of 256 MB");
});

describe("tar", () => {
  const long = `${"folder/".repeat(16)}é.clq`;
  function tarOf(format: string): Buffer {
    const { folder } = workspace({
      [long]: parts.join(""),
      "a.gz": gzipSync(parts.join("")),
      README: "x",
    });
    linkSync(join(folder, "a.gz"), join(folder, "b.gz"));
    symlinkSync("a.gz", join(folder, "shortcut"));
    const names = ["./a.gz", "b.gz", "README", "shortcut", "folder"];
    return execFileSync("tar", ["-cf", "-", `--format=${format}`, ...names], { cwd: folder });
  }

  test.each([
    ["ustar", packers.gzip],
    ["pax", packers.xz],
    ["gnu", packers.bzip2],
  ])("in the %s format gives each graph under its path", async (format, pack) => {
    const tar = tarOf(format);
    for (const content of [tar, pack(tar)]) {
      const { graphs, refused, skipped } = await readGraphs([{ name: "set", content }]);
      expect(graphs.map(({ name, vertices }) => [name, vertices])).toEqual([
        ["a.gz", 4],
        ["b.gz", 4],
        [long, 4],
      ]);
      expect([refused, skipped]).toEqual([[], ["README", "shortcut"]]);
    }
  });

  test.each([520, 1024])("is refused when cut after %i bytes", (length) =>
    expect(read(tarOf("ustar").subarray(0, length))).rejects.toThrow("tar data is damaged"),
  );
});

test("a zip's names are UTF-8, or else in code page 437", async () => {
  const graph = Buffer.from(parts.join(""));
  const zip = Buffer.from(zipSync({ "MXnchen.clq": graph, "Zürich.clq": graph }));
  zip[zip.lastIndexOf("MXnchen") + 1] = 0x81;
  const { graphs } = await readGraphs([zip]);
  expect(graphs.map(({ name }) => name)).toEqual(["München.clq", "Zürich.clq"]);
});
