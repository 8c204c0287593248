/** The limits on vertices and edges are the engine's; these repeat them for files of many graphs. */
export const limits = {
  fileBytes: 256 * 1024 * 1024,
  zipEntries: 10_000,
  nesting: 100,
  vertices: 5_000_000,
  edges: 25_000_000,
} as const;

export function checkSize(bytes: number): void {
  if (bytes > limits.fileBytes) throw new Error("the file is past the limit of 256 MB, unpacked");
}

export function checkNesting(depth: number): void {
  if (depth > limits.nesting) throw new Error("the nesting is past the limit of 100 levels");
}
