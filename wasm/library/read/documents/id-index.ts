import { checkVertices } from "../limits.js";

export const idsPerBatch = 128;

/**
 * Numbers ids as they first occur. Looking up the ends of edges is much of the work of reading, and
 * this keeps the characters side by side, where a Map chases pointers all over the heap.
 */
export class IdIndex {
  readonly ids: string[] = [];
  /** For each id: its number and its length, in two halves each, and then its characters. */
  #text = new Uint16Array(1 << 10);
  #used = 1;
  /** Pairs of a hash and a place in the text, which is 0 in a free slot. */
  #slots = new Int32Array(1 << 8);
  readonly #hashes = new Int32Array(idsPerBatch);
  readonly #found = new Int32Array(idsPerBatch);

  /** Their numbers, until the next call. Tight loops first fetch what each needs, all at once. */
  addAll(ids: readonly string[]): Int32Array {
    const [hashes, found, slots, text] = [this.#hashes, this.#found, this.#slots, this.#text];
    const { length } = ids;
    for (let at = 0; at < length; at++) hashes[at] = hashOf(ids[at] as string);
    for (let at = 0; at < length; at++)
      found[at] = slots[(((hashes[at] as number) << 1) & (slots.length - 1)) + 1] as number;
    for (let at = 0; at < length; at++) found[at] = text[(found[at] as number) + 4] as number;
    for (let at = 0; at < length; at++) found[at] = this.add(ids[at] as string, hashes[at]);
    return found;
  }

  /** The id's number, which is `ids.length - 1` if it is new. */
  add(id: string, hash = hashOf(id)): number {
    const slots = this.#slots;
    let slot = (hash << 1) & (slots.length - 1);
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      const place = slots[slot + 1] as number;
      if (slots[slot] === hash && this.#holds(place, id)) return this.#numberAt(place);
    }
    slots[slot] = hash;
    slots[slot + 1] = this.#store(id);
    if (4 * this.ids.length > slots.length) this.#grow();
    return this.ids.length - 1;
  }

  #numberAt(place: number): number {
    return (this.#text[place] as number) | ((this.#text[place + 1] as number) << 16);
  }

  #holds(place: number, id: string): boolean {
    if (this.#numberAt(place + 2) !== id.length) return false;
    for (let at = 0; at < id.length; at++) {
      if (this.#text[place + 4 + at] !== id.charCodeAt(at)) return false;
    }
    return true;
  }

  #store(id: string): number {
    const place = this.#used;
    this.#used += 4 + id.length;
    if (this.#used > this.#text.length) {
      const longer = new Uint16Array(Math.ceil(1.5 * this.#used));
      longer.set(this.#text);
      this.#text = longer;
    }
    const { length } = this.ids;
    this.#text[place] = length;
    this.#text[place + 1] = length >>> 16;
    this.#text[place + 2] = id.length;
    this.#text[place + 3] = id.length >>> 16;
    for (let at = 0; at < id.length; at++) this.#text[place + 4 + at] = id.charCodeAt(at);
    checkVertices(this.ids.push(detached(id)));
    return place;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = ((old[from] as number) << 1) & (slots.length - 1);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from] as number;
      slots[slot + 1] = old[from + 1] as number;
    }
    this.#slots = slots;
  }
}

/** FNV-1a, with the high bits folded in. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash ^ (hash >>> 15);
}

/** A copy, because all but a short slice of a text keeps the whole of that text in memory. */
export function detached(slice: string): string {
  return slice.length < 13 ? slice : JSON.parse(JSON.stringify(slice));
}
