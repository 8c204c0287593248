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

/** Undefined for damaged data. Stops as soon as the output passes the size limit. */
function drain(stream: Gunzip | Inflate, packed: Uint8Array, onData?: (size: number) => void) {
  const chunks: Uint8Array[] = [];
  let size = 0;
  stream.ondata = (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
    onData?.(size);
    checkSize(size);
  };
  try {
    for (let at = 0; at < packed.length; at += pieceBytes) {
      stream.push(packed.subarray(at, at + pieceBytes), at + pieceBytes >= packed.length);
    }
  } catch (fault) {
    if (size > limits.fileBytes) throw fault;
    return undefined;
  }
  const whole = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export function inflate(packed: Uint8Array): Uint8Array | undefined {
  return drain(new Inflate(), packed);
}

export function gunzip(packed: Uint8Array): Uint8Array {
  const stream = new Gunzip();
  let unpacked = 0;
  let lastMember = 0;
  stream.onmember = () => {
    lastMember = unpacked;
  };
  const content = drain(stream, packed, (size) => {
    unpacked = size;
  });
  if (content && endsWithChecksum(packed, content.subarray(lastMember))) return content;
  throw new Error("the gzip data is damaged or cut short");
}

/** The checksum and the size close a gzip file, though padding may follow them. */
function endsWithChecksum(packed: Uint8Array, content: Uint8Array): boolean {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const crc = crc32(content);
  for (let at = packed.length - 8; at >= 0; at--) {
    if (view.getUint32(at, true) === crc && view.getUint32(at + 4, true) === content.length) {
      return true;
    }
  }
  return false;
}
