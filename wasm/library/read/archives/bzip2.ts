// @ts-expect-error It comes without types.
import library from "@openpgp/seek-bzip";
import { Output } from "./output.js";

const { decode } = library as {
  decode(input: Uint8Array, output: { writeByte(byte: number): void }, multistream: true): void;
};

export function bunzip(packed: Uint8Array): Uint8Array {
  const output = new Output();
  const chunk = new Uint8Array(1 << 16);
  let filled = 0;
  function writeByte(byte: number): void {
    chunk[filled++] = byte;
    if (filled < chunk.length) return;
    output.add(chunk.slice());
    filled = 0;
  }

  if (!isClosed(packed)) throw output.damaged("bzip2");
  try {
    decode(packed, { writeByte }, true);
  } catch {
    throw output.damaged("bzip2");
  }
  output.add(chunk.subarray(0, filled));
  return output.whole();
}

/** The library takes a file that is cut between two blocks for whole. The mark starts at any bit. */
function isClosed(packed: Uint8Array): boolean {
  const tail = packed.subarray(-11).reduce((bits, byte) => (bits << 8n) | BigInt(byte), 0n);
  return [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n].some(
    (padding) => BigInt.asUintN(48, tail >> (32n + padding)) === 0x177245385090n,
  );
}
