/** One dimension of some boxes, with a closed range for each. */
export interface Axis {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** Some boxes, with the least low and the greatest high among them on each axis. */
interface Bundle {
  readonly boxes: Uint32Array;
  readonly bounds: readonly number[];
  readonly halves: readonly [Bundle, Bundle] | undefined;
}

export type Visit = (one: number, other: number) => void;

const smallestBundle = 12;

/**
 * Visits each pair of boxes that meet, once. A tree of bundles rules out the others wholesale, so
 * the time follows the number of pairs that meet.
 */
export function eachMeeting(boxes: Uint32Array, axes: readonly Axis[], visit: Visit): void {
  const root = bundle(boxes, axes);
  join(root, root, axes, visit);
}

function join(one: Bundle, other: Bundle, axes: readonly Axis[], visit: Visit): void {
  for (let at = 0; at < one.bounds.length; at += 2) {
    if ((one.bounds[at] as number) > (other.bounds[at + 1] as number)) return;
    if ((other.bounds[at] as number) > (one.bounds[at + 1] as number)) return;
  }
  if (one === other && one.halves) {
    join(one.halves[0], one.halves[0], axes, visit);
    join(one.halves[0], one.halves[1], axes, visit);
    join(one.halves[1], one.halves[1], axes, visit);
  } else if (one.halves && (!other.halves || one.boxes.length >= other.boxes.length)) {
    join(one.halves[0], other, axes, visit);
    join(one.halves[1], other, axes, visit);
  } else if (other.halves) join(other, one, axes, visit);
  else joinBoxes(one.boxes, other.boxes, axes, visit);
}

function joinBoxes(
  some: Uint32Array,
  others: Uint32Array,
  axes: readonly Axis[],
  visit: Visit,
): void {
  for (let at = 0; at < some.length; at++) {
    const box = some[at] as number;
    for (let next = some === others ? at + 1 : 0; next < others.length; next++) {
      if (boxesMeet(axes, box, others[next] as number)) visit(box, others[next] as number);
    }
  }
}

/** Halves the boxes on the axis along which they lie farthest apart for their length. */
function bundle(boxes: Uint32Array, axes: readonly Axis[]): Bundle {
  const bounds: number[] = [];
  let best: { score: number; low?: Float64Array; middle: number } = { score: 0, middle: 0 };
  for (const axis of axes) {
    const { first, last, end, middle, length } = survey(boxes, axis);
    bounds.push(first, end);
    const score = (last - first) / length;
    if (score > best.score) best = { score, low: axis.low, middle };
  }
  if (boxes.length <= smallestBundle) return { boxes, bounds, halves: undefined };

  let cut = best.low ? partition(boxes, best.low, best.middle) : 0;
  if (cut === 0 || cut === boxes.length) cut = boxes.length >> 1;
  return {
    boxes,
    bounds,
    halves: [bundle(boxes.subarray(0, cut), axes), bundle(boxes.subarray(cut), axes)],
  };
}

/** Moves the boxes that start before the middle to the front, and counts them. */
function partition(boxes: Uint32Array, low: Float64Array, middle: number): number {
  let cut = 0;
  for (let at = 0; at < boxes.length; at++) {
    const box = boxes[at] as number;
    if ((low[box] as number) >= middle) continue;
    boxes[at] = boxes[cut] as number;
    boxes[cut++] = box;
  }
  return cut;
}

/** The first, last and mean start of some boxes, their last end, and their total length. */
function survey(boxes: Uint32Array, { low, high }: Axis) {
  const all = { first: Infinity, last: -Infinity, end: -Infinity, middle: 0, length: 0 };
  for (let at = 0; at < boxes.length; at++) {
    const start = low[boxes[at] as number] as number;
    const stop = high[boxes[at] as number] as number;
    all.first = Math.min(all.first, start);
    all.last = Math.max(all.last, start);
    all.end = Math.max(all.end, stop);
    all.middle += start / boxes.length;
    all.length += Math.abs(stop - start);
  }
  return all;
}

export function boxesMeet(axes: readonly Axis[], one: number, other: number): boolean {
  for (let at = 0; at < axes.length; at++) {
    const { low, high } = axes[at] as Axis;
    if ((low[one] as number) > (high[other] as number)) return false;
    if ((low[other] as number) > (high[one] as number)) return false;
  }
  return true;
}
