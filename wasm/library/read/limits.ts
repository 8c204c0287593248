/** The limits on vertices and edges are the engine's; these repeat them for what is read outside it. */
export const limits = {
  fileBytes: 256 * 1024 * 1024,
  /** A zip is a folder, so only its entries count as files. Node reads no larger file at once. */
  zipBytes: 2 ** 31 - 1,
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

/** For what is parsed at once. More might exhaust the memory, which no program can catch. */
export function checkJsonSize(parts: number, values: number): void {
  if (parts <= 10_000_000 && values <= 30_000_000) return;
  throw new Error(
    "beside its list of edges, the JSON is past the limit of 10 million lists and objects or 30 million values",
  );
}

export function checkZipSize(bytes: number): void {
  if (bytes > limits.zipBytes) throw new Error("the zip is past the limit of 2 GB");
}

export function checkEntries(count: number): void {
  if (count > limits.zipEntries) throw new Error("the archive is past the limit of 10,000 entries");
}

export function checkVertices(count: number): void {
  if (count > limits.vertices) throw new Error("the graph is past the limit of 5 million vertices");
}

export function checkEdges(count: number): void {
  if (count > limits.edges) throw new Error("the graph is past the limit of 25 million edges");
}
