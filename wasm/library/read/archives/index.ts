// Each library is fetched when a file first needs it.
import { checkSize, checkZipSize } from "../limits.js";

/** A file in an archive. */
export interface Entry {
  readonly path: string;
  unpack(): Uint8Array;
}

type Unpacker = (packed: Uint8Array) => Uint8Array | Promise<Uint8Array>;

/** By their first bytes. */
const compressions: readonly (readonly [string, () => Promise<Unpacker>])[] = [
  ["^\x1f\x8b", async () => (await import("./inflate.js")).gunzip],
  ["^BZh\\d(1AY|\x17rE)", async () => (await import("./bzip2.js")).bunzip],
  ["^\xfd7zXZ", async () => (await import("./xz.js")).unxz],
];

function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

export function isZip(bytes: Uint8Array): boolean {
  return textAt(bytes, 0, 2) === "PK" && (bytes[2] === 3 || bytes[2] === 5);
}

export function isTar(bytes: Uint8Array): boolean {
  return ["ustar\u000000", "ustar  \0"].includes(textAt(bytes, 257, 8));
}

/** Undoes gzip, bzip2 or xz; twice, since browsers sometimes save a file packed a second time. */
export async function decompress(packed: Uint8Array): Promise<Uint8Array> {
  let bytes = packed;
  for (let layer = 0; layer < 2; layer++) {
    const start = textAt(bytes, 0, 7);
    const load = compressions.find(([mark]) => start.match(mark))?.[1];
    if (!load) break;
    checkSize(bytes.length);
    bytes = await (await load())(bytes);
  }
  return bytes;
}

/** The files of a zip or a tar; nothing for any other content. */
export async function entriesOf(bytes: Uint8Array): Promise<Entry[] | undefined> {
  if (isZip(bytes)) {
    checkZipSize(bytes.length);
    return (await import("./zip.js")).listZip(bytes);
  }
  if (!isTar(bytes)) return undefined;
  checkSize(bytes.length);
  return (await import("./tar.js")).listTar(bytes);
}
