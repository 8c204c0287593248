import { unpackTar } from "modern-tar";
import { NotAGraph } from "../faults.js";
import { checkEntries } from "../limits.js";
import type { Entry } from "./index.js";

export async function listTar(bytes: Uint8Array): Promise<Entry[]> {
  const items = await unpackTar(bytes, { strict: true }).catch(() => {
    throw new Error("the tar data is damaged or cut short");
  });
  checkEntries(items.length);
  const contents = new Map(items.map(({ header, data }) => [header.name, data]));
  return items
    .filter(({ header }) => header.type !== "directory")
    .map(({ header, data }) => ({
      path: header.name.replace(/^\.\//, ""),
      unpack() {
        const content = header.type === "link" ? contents.get(header.linkname ?? "") : data;
        if (!content) throw new NotAGraph("it is not a file");
        return content;
      },
    }));
}
