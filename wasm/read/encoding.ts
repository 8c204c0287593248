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

export function isAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const whole = bytes.length - (bytes.length % 4);
  let seen = 0;
  for (let at = 0; at < whole; at += 4) seen |= view.getInt32(at, true);
  for (const byte of bytes.subarray(whole)) seen |= byte;
  return (seen & 0x80808080) === 0;
}

/** The characters that Windows-1252 has where Latin-1 has controls. Some Node versions lack them. */
const windowsExtras = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** As UTF-8 where that is valid; otherwise as an XML declaration says, or as Windows-1252. */
export function decode(bytes: Uint8Array, warn: (text: string) => void): string {
  try {
    // Files that were joined together have byte-order marks in the middle.
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes).replaceAll("\ufeff", "");
  } catch {
    const text = new TextDecoder("latin1").decode(bytes);
    const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf|iso-8859-1\b|windows-1252)([\w-]+)/i.exec(
      text,
    );
    if (declared) return new TextDecoder(declared[1]).decode(bytes);
    warn("the text is not UTF-8, so it was read as Windows-1252");
    return text.replace(/[\x80-\x9f]/g, (control) =>
      windowsExtras.charAt(control.charCodeAt(0) - 0x80),
    );
  }
}

/** For the engine's readers, with the spaces and minus signs of word processors made plain. */
export function encodePlain(text: string): Uint8Array {
  return encoder.encode(
    text
      .replace(/[\u00a0\u2007\u202f\u3000]/g, " ")
      .replace(/\u2212(?=[\d.])/g, "-")
      .replaceAll("\u200b", ""),
  );
}
