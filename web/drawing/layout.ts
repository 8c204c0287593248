import { forceCollide, forceLink, forceManyBody, forceSimulation } from "d3-force";
import { extentOf, type Point } from "./geometry.js";

/** Each vertex's neighbours. */
type Lists = readonly (readonly number[])[];

const LINK_LENGTH = 30;
/** How many times the forces move a vertex or pull on an edge, in all. */
const EFFORT = 600_000;

/** In the order in which they are reached. */
function stepsFrom(start: number, neighbours: Lists): Map<number, number> {
  const steps = new Map([[start, 0]]);
  for (const [vertex, count] of steps) {
    for (const next of neighbours[vertex] ?? []) if (!steps.has(next)) steps.set(next, count + 1);
  }
  return steps;
}

/** The connected parts, each with its vertices numbered from 0. */
function partsOf(neighbours: Lists): { vertices: number[]; lists: Lists }[] {
  const places = new Map<number, number>();
  return neighbours.flatMap((_, start) => {
    if (places.has(start)) return [];
    const vertices = [...stepsFrom(start, neighbours).keys()];
    for (const [place, vertex] of vertices.entries()) places.set(vertex, place);
    const placed = (vertex: number) => (neighbours[vertex] ?? []).map((to) => places.get(to) ?? 0);
    return [{ vertices, lists: vertices.map(placed) }];
  });
}

const largestAt = (values: readonly number[]): number => values.indexOf(Math.max(...values));

/** Places vertices by their distances to four far-apart ones, so that the forces start untangled. */
function startingPoints(neighbours: Lists): Point[] {
  const farthest = (...known: number[][]): number[] => {
    const nearest = neighbours.map((_, at) => Math.min(...known.map((steps) => steps[at] ?? 0)));
    const steps = stepsFrom(largestAt(nearest), neighbours);
    return neighbours.map((_, at) => steps.get(at) ?? 0);
  };
  const west = farthest(farthest(neighbours.map((list) => list.length)));
  const east = farthest(west);
  const north = farthest(west, east);
  const south = farthest(
    north.map((steps, at) => 2 * steps + Math.min(west[at] ?? 0, east[at] ?? 0)),
  );
  const between = (from: number[], to: number[], at: number): number =>
    (((from[at] ?? 0) - (to[at] ?? 0)) * LINK_LENGTH) / 2;
  return neighbours.map((_, at) => ({
    x: between(west, east, at) + Math.cos(at),
    y: between(north, south, at) + Math.sin(at),
  }));
}

/** Turns the drawing so that its long axis is level, and centres it on the origin. */
function levelled(points: readonly Point[]): Point[] {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const centre = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
  const skew = mean(({ x, y }) => 2 * (x - centre.x) * (y - centre.y));
  const stretch = mean(({ x, y }) => (x - centre.x) ** 2 - (y - centre.y) ** 2);
  const angle = Math.atan2(skew, stretch) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({
    x: (x - centre.x) * cos + (y - centre.y) * sin,
    y: (y - centre.y) * cos - (x - centre.x) * sin,
  }));
}

function relaxed(neighbours: Lists, ticks: number): Point[] {
  const points = startingPoints(neighbours);
  const links = neighbours.flatMap((list, source) =>
    list.filter((target) => target > source).map((target) => ({ source, target })),
  );
  forceSimulation(points)
    .alphaDecay(1 - 0.005 ** (1 / ticks))
    .force("links", forceLink(links).distance(LINK_LENGTH))
    .force(
      "charge",
      forceManyBody()
        .strength(-90)
        .distanceMax(12 * LINK_LENGTH),
    )
    .force("room", points.length < 500 ? forceCollide(LINK_LENGTH / 2) : null)
    .stop()
    .tick(ticks);
  return levelled(points);
}

/** As x0, y0, x1, y1, … The connected parts are set in rows, the tallest first. */
export function layOut(vertices: number, edges: readonly (readonly [number, number])[]): number[] {
  const neighbours = Array.from({ length: vertices }, (): number[] => []);
  for (const [from, to] of edges) {
    neighbours[from]?.push(to);
    neighbours[to]?.push(from);
  }
  const ticks = Math.min(240, Math.ceil(EFFORT / (vertices + edges.length / 4)));
  const parts = partsOf(neighbours).map((part) => {
    const points = relaxed(part.lists, ticks);
    const [left, width] = extentOf(points.map(({ x }) => x));
    const [top, height] = extentOf(points.map(({ y }) => y));
    const margin = 1.6 * LINK_LENGTH;
    return { ...part, points, left, top, width: width + margin, height: height + margin };
  });
  const area = parts.reduce((sum, { width, height }) => sum + width * height, 0);
  const rowWidth = Math.max(Math.sqrt(1.8 * area), ...parts.map(({ width }) => width));
  const coordinates = new Array<number>(2 * vertices);
  let [across, down, bottom] = [0, 0, 0];
  for (const part of parts.sort((a, b) => b.height - a.height)) {
    if (across + part.width > rowWidth) [across, down] = [0, bottom];
    for (const [place, { x, y }] of part.points.entries()) {
      const vertex = part.vertices[place] ?? 0;
      coordinates[2 * vertex] = across + x - part.left;
      coordinates[2 * vertex + 1] = -(down + y - part.top);
    }
    across += part.width;
    bottom = Math.max(bottom, down + part.height);
  }
  return coordinates;
}
