import { checkEntries, checkSize } from "../limits.js";
import type { Entry } from "./index.js";
import { crc32, inflate } from "./inflate.js";

const damaged = "the zip data is damaged or cut short";
/** What a field holds when its value is in the Zip64 records. */
const elsewhere = 0xffffffff;

/**
 * The files of a zip, each unpacked only on request. fflate's own reader unpacks all at once, stops
 * at the first damaged entry and ignores checksums, so the directory is walked here.
 */
export function listZip(bytes: Uint8Array): Entry[] {
  try {
    return new Directory(bytes).entries().filter(({ path }) => !path.endsWith("/"));
  } catch (fault) {
    throw fault instanceof RangeError ? new Error(damaged) : fault;
  }
}

const codePage437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";

/** UTF-8 where it is valid, since macOS does not flag it; otherwise the format's old code page. */
function nameOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => codePage437[byte - 128] ?? String.fromCharCode(byte)).join(
      "",
    );
  }
}

class Directory {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  entries(): Entry[] {
    let end = this.#bytes.length - 22;
    while (this.#long(end) !== 0x06054b50) end--;
    const end64 = end >= 20 && this.#long(end - 20) === 0x07064b50 ? this.#long(end - 12) : 0;
    const count = end64 ? this.#long(end64 + 32) : this.#short(end + 10);
    checkEntries(count);

    let at = this.#long(end64 ? end64 + 48 : end + 16);
    return Array.from({ length: count }, () => {
      const record = at;
      if (this.#long(record) !== 0x02014b50) throw new Error(damaged);
      const extra = record + 46 + this.#short(record + 28);
      at = extra + this.#short(record + 30) + this.#short(record + 32);
      const path = nameOf(this.#bytes.subarray(record + 46, extra)).replaceAll("\\", "/");
      const [size = 0, packedSize = 0, header = 0] = this.#sizesAndPlace(record, extra);
      return { path, unpack: () => this.#unpack(record, size, packedSize, header) };
    });
  }

  #sizesAndPlace(record: number, extra: number): number[] {
    const fields = [24, 20, 42].map((offset) => this.#long(record + offset));
    if (!fields.includes(elsewhere)) return fields;
    let at = extra;
    while (this.#short(at) !== 1) at += 4 + this.#short(at + 2);
    return fields.map((field) => {
      if (field !== elsewhere) return field;
      at += 8;
      return Number(this.#view.getBigUint64(at - 4, true));
    });
  }

  #unpack(record: number, size: number, packedSize: number, header: number): Uint8Array {
    checkSize(size);
    const method = this.#short(record + 10);
    if (this.#short(record + 8) & 1) throw new Error("the zip entry is encrypted");
    if (method !== 0 && method !== 8) throw new Error("the zip entry is not packed with deflate");
    if (header + 30 > this.#bytes.length) throw new Error(damaged);

    const start = header + 30 + this.#short(header + 26) + this.#short(header + 28);
    const packed = this.#bytes.subarray(start, start + packedSize);
    const content = method === 0 ? packed : inflate(packed);
    if (crc32(content) !== this.#long(record + 16)) throw new Error(damaged);
    return content;
  }

  #short(at: number): number {
    return this.#view.getUint16(at, true);
  }

  #long(at: number): number {
    return this.#view.getUint32(at, true);
  }
}
