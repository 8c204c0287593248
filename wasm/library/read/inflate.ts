import { Gunzip, Inflate } from "fflate";
import { checkSize, limits } from "./limits.js";

/** Small, because a piece may unpack to a thousand times its size before the limit is checked. */
const pieceBytes = 1 << 14;

const crcTable = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++)
    remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** fflate verifies no checksum, and a damaged file must not pass for another graph. */
export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) {
    crc = (crc >>> 8) ^ (crcTable[(crc ^ (bytes[at] as number)) & 0xff] as number);
  }
  return ~crc >>> 0;
}

/**
 * As much as can be unpacked; the checksum tells whether that is all. Throws once the output passes
 * the size limit, or at once if both the file's claim and the rate so far say that it will.
 */
function drain(stream: Gunzip | Inflate, packed: Uint8Array, claim = 0): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  stream.ondata = (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  };
  for (let at = 0; at < packed.length; at += pieceBytes) {
    const end = Math.min(at + pieceBytes, packed.length);
    try {
      stream.push(packed.subarray(at, end), end === packed.length);
    } catch {
      break;
    }
    // The claim alone will not do: in a file that is cut short, it is any four bytes.
    const forecast = size > limits.fileBytes / 16 ? (size * packed.length) / end : 0;
    checkSize(Math.max(size, Math.min(claim, forecast)));
  }

  const whole = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export function inflate(packed: Uint8Array): Uint8Array {
  return drain(new Inflate(), packed);
}

export function gunzip(packed: Uint8Array): Uint8Array {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const claim = packed.length > 4 ? view.getUint32(packed.length - 4, true) : 0;
  const content = drain(new Gunzip(), packed, claim);
  if (endsWithChecksum(view, content)) return content;
  throw new Error("the gzip data is damaged or cut short");
}

/** The checksum and the size of its last member close a gzip file, though padding may follow. */
function endsWithChecksum(packed: DataView, content: Uint8Array): boolean {
  let end = packed.byteLength;
  while (end > 0 && packed.getUint8(end - 1) === 0) end--;
  for (let at = Math.max(end - 8, 10); at <= Math.min(end + 1, packed.byteLength - 8); at++) {
    const size = packed.getUint32(at + 4, true);
    if (size > content.length) continue;
    // Zeros would pass for an empty member, which is told from padding by its last block.
    if (size === 0 && packed.getUint16(at - 2, true) !== 3) continue;
    if (crc32(content.subarray(content.length - size)) === packed.getUint32(at, true)) return true;
  }
  return false;
}
