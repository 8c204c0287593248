import type { Taken } from "./bindings.js";
import { decode, encodePlain, isAscii } from "./encoding.js";

const pieceBytes = 1 << 16;
const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const lenient = new TextDecoder("utf-8", { ignoreBOM: true });
const isLineEnd = (byte?: number): boolean => byte === 10 || byte === 13;

/** Pieces of whole lines, which split neither a character nor a line's ending. */
function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = Math.min(start + pieceBytes, bytes.length);
    while (end < bytes.length && !isLineEnd(bytes[end])) end++;
    while (isLineEnd(bytes[end]) && end - start < 1 << 26) end++;
    yield bytes.subarray(start, end);
  }
}

function somePiece(bytes: Uint8Array, test: (text: string) => boolean): boolean {
  for (const piece of piecesOf(bytes)) {
    if (!isAscii(piece) && test(strict.decode(piece))) return true;
  }
  return false;
}

/** The text as UTF-8. One that is so already is not copied, however large. */
export function asUtf8(bytes: Uint8Array, warn: (text: string) => void): Uint8Array {
  try {
    if (!somePiece(bytes, (text) => text.includes("\ufeff"))) return bytes;
  } catch {
    // It has another encoding.
  }
  return new TextEncoder().encode(decode(bytes, warn));
}

/** UTF-8 for the engine's readers, which know only plain spaces and minus signs. */
export function asPlain(utf8: Uint8Array): Uint8Array {
  const fancy = somePiece(utf8, (text) => /[\u00a0\u2007\u202f\u3000\u2212\u200b]/.test(text));
  return fancy ? encodePlain(lenient.decode(utf8)) : utf8;
}

/** Deals with the first lines of a piece by itself, given the number of the first. */
export type Shortcut = (piece: Uint8Array, line: number) => Taken | undefined;

/** Visits each line, counted from 1, until `visit` returns true. */
export function eachLine(
  utf8: Uint8Array,
  visit: (text: string, line: number) => unknown,
  shortcut?: Shortcut,
): void {
  let line = 0;
  for (const piece of piecesOf(utf8)) {
    const taken = shortcut?.(piece, line + 1);
    line += taken?.lines ?? 0;
    // biome-ignore lint/suspicious/noControlCharactersInRegex: old editors end a file with these.
    const text = lenient.decode(piece.subarray(taken?.bytes)).replace(/[\x00\x1a]/g, "");
    const lines = text.split(text.includes("\r") ? /\r{0,2}\n|\r/ : "\n");
    if (lines.at(-1) === "") lines.pop();
    for (const each of lines) if (visit(each, ++line) === true) return;
  }
}
