const isPacked = (value: unknown) => value instanceof Uint32Array || value instanceof Float64Array;

/**
 * Copies the typed arrays of any packed graph, to be handed over whole. Serialising them instead
 * would block the page several times as long.
 */
export function forTransfer(parameters: readonly unknown[]): {
  input: unknown[];
  transfer: ArrayBuffer[];
} {
  const transfer: ArrayBuffer[] = [];
  const input = parameters.map((parameter) => {
    if (typeof parameter !== "object" || parameter === null || !("edges" in parameter))
      return parameter;
    const fields = Object.entries(parameter).map(([name, value]: [string, unknown]) => {
      if (!isPacked(value)) return [name, value];
      const copy = value.slice();
      transfer.push(copy.buffer);
      return [name, copy];
    });
    return Object.fromEntries(fields);
  });
  return { input, transfer };
}
