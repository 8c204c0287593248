export interface Point {
  x: number;
  y: number;
}

export interface Disc extends Readonly<Point> {
  readonly vertex: number;
  readonly r: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function extentOf(values: readonly number[]): [low: number, span: number] {
  const low = Math.min(...values);
  return [low, Math.max(...values) - low];
}

/**
 * Scales x0, y0, x1, y1, … into a frame, with y upwards as on a map. One axis may grow `stretch`
 * times as much as the other to fill it.
 */
export function fitted(
  coordinates: ArrayLike<number>,
  { width, height }: Size,
  margin: Point,
  stretch: number,
): Point[] {
  const axis = (offset: number, room: number) => {
    const length = coordinates.length / 2;
    const values = Array.from({ length }, (_, at) => coordinates[2 * at + offset] ?? 0);
    const [low, span] = extentOf(values);
    return { values, middle: low + span / 2, scale: room / span };
  };
  const [across, up] = [axis(0, width - 2 * margin.x), axis(1, height - 2 * margin.y)];
  const most = Math.min(stretch * across.scale, stretch * up.scale, Number.MAX_VALUE);
  return across.values.map((x, at) => ({
    x: width / 2 + (x - across.middle) * Math.min(across.scale, most),
    y: height / 2 - ((up.values[at] ?? 0) - up.middle) * Math.min(up.scale, most),
  }));
}
