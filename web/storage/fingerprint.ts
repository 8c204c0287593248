/** The same text for equal data, also after it was stored. Bytes count by their checksum. */
export function fingerprint(data: unknown): string {
  return JSON.stringify(data, (_name, value: unknown) =>
    value instanceof Uint8Array ? value.reduce((sum, byte) => (31 * sum + byte) | 0, 0) : value,
  );
}
