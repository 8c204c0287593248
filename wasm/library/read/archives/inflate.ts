import { Gunzip, Inflate } from "fflate";
import { checkSize, limits } from "../limits.js";
import { Output } from "./output.js";

/** Small, because a piece may unpack to a thousand times its size before the limit is checked. */
const pieceBytes = 1 << 14;

const crcTable = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++)
    remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** fflate verifies no checksum, and a damaged file must not pass for another graph. */
export function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) {
    crc = (crc >>> 8) ^ (crcTable[(crc ^ (bytes[at] as number)) & 0xff] as number);
  }
  return ~crc >>> 0;
}

/**
 * Unpacks as much as it can, and says whether that went without a fault. Throws once the output passes
 * the size limit, or at once if both the file's claim and the rate so far say that it will.
 */
function drain(stream: Gunzip | Inflate, packed: Uint8Array, output: Output, claim = 0): boolean {
  for (let at = 0; at < packed.length; at += pieceBytes) {
    const end = Math.min(at + pieceBytes, packed.length);
    try {
      stream.push(packed.subarray(at, end), end === packed.length);
    } catch {
      checkSize(output.size);
      return false;
    }
    // The claim alone will not do: in a file that is cut short, it is any four bytes.
    const forecast = output.size > limits.fileBytes / 16 ? (output.size * packed.length) / end : 0;
    checkSize(Math.min(claim, forecast));
  }
  return true;
}

export function inflate(packed: Uint8Array): Uint8Array {
  const output = new Output();
  drain(new Inflate((chunk) => output.add(chunk)), packed, output);
  return output.whole();
}

/** A gzip file is a row of members, each closed by its checksum and size. Zeros may pad the end. */
export function gunzip(packed: Uint8Array): Uint8Array {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const output = new Output();
  let member = { start: 0, crc: 0, size: 0 };
  let intact = true;
  const closesAt = (end: number): boolean =>
    view.getUint32(end - 8, true) === member.crc && view.getUint32(end - 4, true) === member.size;

  const stream = new Gunzip((chunk) => {
    output.add(chunk);
    member.crc = crc32(chunk, member.crc);
    member.size += chunk.length;
  });
  stream.onmember = (start) => {
    intact &&= closesAt(start);
    member = { start, crc: 0, size: 0 };
  };
  const claim = packed.length > 4 ? view.getUint32(packed.length - 4, true) : 0;
  const faultless = drain(stream, packed, output, claim);

  // fflate does not say where the last member ends.
  const shortest = 20;
  let end = member.start + shortest;
  while (end <= packed.length && !closesAt(end)) end++;
  // Zeros would pass for an empty member, which is told from them by its last block.
  const closed =
    end <= packed.length && (member.size > 0 || !isZero(packed.subarray(end - 10, end)));
  if (intact && closed && isZero(packed.subarray(end))) {
    if (faultless) return output.whole();
    if (end < packed.length) return gunzip(packed.subarray(0, end)); // The fault may be the padding.
  }
  throw output.damaged("gzip");
}

function isZero(bytes: Uint8Array): boolean {
  return !bytes.some(Boolean);
}
