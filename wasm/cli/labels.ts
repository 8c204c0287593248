import type { Graph } from "../library/types/graph.js";

/** A way to read the rest of a list: its first label, and how many of its labels are unknown. */
interface Reading {
  readonly label: string;
  readonly next: number;
  readonly unknown: number;
}

function splitOne(text: string, known: ReadonlySet<string>, mostPieces: number): string[] {
  const pieces = text.split(",");
  const readings: Reading[] = [];
  for (let start = pieces.length - 1; start >= 0; start--) {
    let best: Reading | undefined;
    for (let next = start + 1; next <= Math.min(start + mostPieces, pieces.length); next++) {
      const typed = pieces.slice(start, next).join(",").trim();
      const unquoted = /^"(.*)"$/s.exec(typed)?.[1]?.replaceAll('""', '"');
      const label = known.has(typed) ? typed : (unquoted ?? typed);
      const found = label === "" || known.has(label);
      if (best && !found) continue;
      const unknown = (readings[next]?.unknown ?? 0) + (found ? 0 : 1);
      if (!best || unknown < best.unknown) best = { label, next, unknown };
    }
    if (best) readings[start] = best;
  }
  const labels: string[] = [];
  for (let at = readings[0]; at; at = readings[at.next]) labels.push(at.label);
  return labels.filter(Boolean);
}

/**
 * A comma ends a label wherever that names vertices of the graphs. Where it does not, it may lie
 * inside one; double quotes around a label say so outright.
 */
export function splitLabels(texts: readonly string[], graphs: readonly Graph[]): string[] {
  const known = new Set(
    graphs.flatMap(({ labels = [] }) => (labels instanceof Uint32Array ? [] : labels)),
  );
  let mostPieces = 1;
  for (const label of known) mostPieces = Math.max(mostPieces, label.split(",").length);
  return texts.flatMap((text) => splitOne(text, known, mostPieces));
}
