import library from "xz-decompress";
import { Output } from "./output.js";

export async function unxz(packed: Uint8Array): Promise<Uint8Array> {
  const output = new Output();
  try {
    for (const stream of streamsOf(packed)) {
      const source = new ReadableStream<Uint8Array>({
        start(controller) {
          controller.enqueue(stream);
          controller.close();
        },
      });
      await new library.XzReadableStream(source).pipeTo(
        new WritableStream({ write: (chunk) => output.add(chunk) }),
      );
    }
  } catch {
    throw output.damaged("xz");
  }
  return output.whole();
}

/**
 * The library stops silently after the first of several streams. So they are found from the end:
 * each closes with an index of its blocks' sizes, and zeros may follow it.
 */
function streamsOf(packed: Uint8Array): Uint8Array[] {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const frame = 12; // The size of a header, and of a footer.
  let at = 0;
  function nextNumber(): number {
    const byte = view.getUint8(at++);
    return byte < 128 ? byte : byte - 128 + 128 * nextNumber();
  }

  const streams: Uint8Array[] = [];
  for (let end = packed.length; end > 0; ) {
    while (packed[end - 1] === 0) end--;
    const index = end - frame - 4 * (view.getUint32(end - 8, true) + 1);
    let start = index - frame;
    at = index + 1;
    for (let blocks = nextNumber(); blocks > 0; blocks--) {
      start -= 4 * Math.ceil(nextNumber() / 4);
      nextNumber();
    }
    if (packed[start] !== 0xfd) throw new RangeError();
    streams.push(packed.subarray(start, end));
    end = start;
  }
  return streams.reverse();
}
