import type { SVGAttributes } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Point, Size } from "./geometry.js";

/** A point of the whole drawing shows at `zoom` times its place, plus `x` and `y`. */
interface Camera extends Readonly<Point> {
  readonly zoom: number;
}

const WHOLE: Camera = { x: 0, y: 0, zoom: 1 };

const MOST_ZOOM = 200;
/** A pointer that has moved fewer pixels has clicked. */
const SLACK = 5;
const KEYS: Partial<Record<string, [factor: number, x: number, y: number]>> = {
  "+": [1.5, 0, 0],
  "=": [1.5, 0, 0],
  "-": [1 / 1.5, 0, 0],
  ArrowLeft: [1, 60, 0],
  ArrowRight: [1, -60, 0],
  ArrowUp: [1, 0, 60],
  ArrowDown: [1, 0, -60],
};

interface Steering {
  readonly camera: Camera;
  /** Zooms about `from`, and takes it to `to`. Both are the frame's middle unless given. */
  readonly move: (factor: number, from?: Point, to?: Point) => void;
  readonly handlers: SVGAttributes<SVGSVGElement>;
}

/** Pans and zooms by dragging, pinching, the wheel and the keyboard. */
export function useCamera({ width, height }: Size, onTap: (at: Point) => void): Steering {
  const [camera, setCamera] = useState(WHOLE);
  const { current: touch } = useRef({ pointers: new Map<number, Point>(), travelled: 0 });
  const middle = { x: width / 2, y: height / 2 };
  const move = (factor: number, from = middle, to = middle): void =>
    setCamera((old) => {
      const zoom = Math.min(MOST_ZOOM, Math.max(1, old.zoom * factor));
      const shift = (axis: keyof Point, size: number) => {
        const wanted = to[axis] - ((from[axis] - old[axis]) * zoom) / old.zoom;
        return Math.min(0, Math.max(size * (1 - zoom), wanted));
      };
      return { zoom, x: shift("x", width), y: shift("y", height) };
    });
  const placeOf = (event: MouseEvent & { currentTarget: Element }): Point => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const apart = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
  const handlers: Steering["handlers"] = {
    onPointerDown(event) {
      event.currentTarget.setPointerCapture(event.pointerId);
      touch.travelled = SLACK * touch.pointers.size;
      touch.pointers.set(event.pointerId, placeOf(event));
    },
    onPointerMove(event) {
      const [from, to] = [touch.pointers.get(event.pointerId), placeOf(event)];
      if (!from) return;
      const other = [...touch.pointers.values()].find((point) => point !== from);
      if (other) move(apart(to, other) / (apart(from, other) || 1), other, other);
      else move(1, from, to);
      touch.travelled += apart(from, to);
      touch.pointers.set(event.pointerId, to);
    },
    onPointerUp(event) {
      if (touch.pointers.delete(event.pointerId) && touch.travelled < SLACK) onTap(placeOf(event));
    },
    onPointerCancel: (event) => touch.pointers.delete(event.pointerId),
    onWheel(event) {
      // Until the drawing is clicked, the wheel scrolls the page past it.
      if (!event.ctrlKey && event.currentTarget !== document.activeElement) return;
      event.preventDefault();
      const turn = Math.max(-0.4, Math.min(0.4, event.deltaY / 100));
      move(Math.exp(-turn), placeOf(event), placeOf(event));
    },
    onKeyDown(event) {
      const step = KEYS[event.key];
      if (!step || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      move(step[0], middle, { x: middle.x + step[1], y: middle.y + step[2] });
    },
  };
  return { camera, move, handlers };
}
