const encoder = new TextEncoder();

/** UTF-8 without a byte-order mark, for content whose first bytes reveal its encoding. */
export function fromUnicode(bytes: Uint8Array): Uint8Array {
  const [first, second, third, fourth] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return fromUnicode(bytes.subarray(3));
  if (bytes.length < 4 && (first ?? 0) < 0xfe) return bytes;
  const little = (first === 0xff && second === 0xfe) || (first && !second && third && !fourth);
  const big = (first === 0xfe && second === 0xff) || (!first && second && !third && fourth);
  if (little && third === 0 && fourth === 0) throw new Error("UTF-32 is not read; save as UTF-8");
  if (!little && !big) return bytes;
  return encoder.encode(new TextDecoder(little ? "utf-16le" : "utf-16be").decode(bytes));
}

// Nothing follows the long loop, since V8 would leave its optimised code there on every call.
export function isAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const odd = bytes.length % 4;
  if (bytes.subarray(0, odd).some((byte) => byte > 127)) return false;
  for (let at = odd; at < bytes.length; at += 4) if (view.getInt32(at) & 0x80808080) return false;
  return true;
}

/** The characters that Windows-1252 has where Latin-1 has controls. Some Node versions lack them. */
const windowsExtras = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const windowsAsUtf8 = Array.from({ length: 128 }, (_, offset) =>
  encoder.encode(windowsExtras[offset] ?? String.fromCharCode(128 + offset)),
);

/** As UTF-8 where that is valid; otherwise as an XML declaration says, or as Windows-1252. */
export function decode(bytes: Uint8Array, warn: (text: string) => void): string {
  try {
    // Files that were joined together have byte-order marks in the middle.
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes).replaceAll("\ufeff", "");
  } catch {
    const start = String.fromCharCode(...bytes.subarray(0, 100));
    const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf|iso-8859-1\b|windows-1252)([\w-]+)/i.exec(
      start,
    );
    if (declared) return new TextDecoder(declared[1]).decode(bytes);
    warn("the text is not UTF-8, so it was read as Windows-1252");
    return new TextDecoder().decode(fromWindows(bytes));
  }
}

/** As `decode`, but UTF-8 is never held as one text. */
export function* decodeInPieces(
  bytes: Uint8Array,
  warn: (text: string) => void,
  tidy = (text: string) => text,
): Generator<string> {
  const pieces: Uint8Array[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    for (end = start + (1 << 16); (bytes[end] ?? 0) >> 6 === 2; ) end++; // Whole characters.
    pieces.push(bytes.subarray(start, end));
  }
  try {
    const strict = new TextDecoder("utf-8", { fatal: true });
    for (const piece of pieces) if (!isAscii(piece)) strict.decode(piece);
  } catch {
    yield tidy(decode(bytes, warn));
    return;
  }
  for (const piece of pieces) yield tidy(decode(piece, warn));
}

/** Keeps what is UTF-8 already, since a file edited in two programs may hold both. */
function fromWindows(bytes: Uint8Array): Uint8Array {
  const mended = new Uint8Array(
    bytes.length + 2 * bytes.reduce((sum, byte) => sum + (byte >> 7), 0),
  );
  let size = 0;
  for (let at = 0, validUntil = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte >= 0xc2 && byte <= 0xf4) {
      const end = at + Math.clz32(~byte << 24);
      const following = bytes.subarray(at + 1, end);
      if (end <= bytes.length && following.every((next) => next >> 6 === 2)) validUntil = end;
    }
    const character = byte < 128 || at < validUntil ? undefined : windowsAsUtf8[byte - 128];
    if (character) for (const part of character) mended[size++] = part;
    else mended[size++] = byte;
  }
  return mended.subarray(0, size);
}

/** Without the Markdown fence that comes along when text is copied from a page or a chat. */
export function unfenced(bytes: Uint8Array): Uint8Array {
  const opening = /^\s*```[\w-]*(?=[\r\n])/.exec(String.fromCharCode(...bytes.subarray(0, 32)));
  const closing = /[\r\n](```\s*)$/.exec(String.fromCharCode(...bytes.subarray(-16)));
  return opening && closing ? bytes.subarray(opening[0].length, -(closing[1]?.length ?? 0)) : bytes;
}

/** With the spaces and minus signs of word processors made plain. */
export function plain(text: string): string {
  return text
    .replace(/[\u00a0\u2007\u202f\u3000]/g, " ")
    .replace(/\u2212(?=[\d.])/g, "-")
    .replaceAll("\u200b", "");
}

/** For the engine's readers. */
export function encodePlain(text: string): Uint8Array {
  return encoder.encode(plain(text));
}
