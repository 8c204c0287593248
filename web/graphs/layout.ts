import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Graph } from "mwis-dd";
import { edgePairs } from "./measures.js";

export interface Point {
  x: number;
  y: number;
}

const LINK_LENGTH = 30;
const TICKS = 240;
const SLICE_MILLISECONDS = 10;

/** Vertices that cannot be reached count as 0 steps away, which leaves them near the middle. */
function stepsFrom(start: number, neighbours: readonly number[][]): number[] {
  const steps = new Map([[start, 0]]);
  for (const [vertex, count] of steps) {
    for (const next of neighbours[vertex] ?? []) if (!steps.has(next)) steps.set(next, count + 1);
  }
  return neighbours.map((_, vertex) => steps.get(vertex) ?? 0);
}

const largestAt = (values: readonly number[]): number => values.indexOf(Math.max(...values));

/** Places vertices by their distances to four far-apart ones, so that the forces start untangled. */
function startingPoints(graph: Graph): Point[] {
  const neighbours = Array.from({ length: graph.vertices }, (): number[] => []);
  for (const [from, to] of edgePairs(graph)) {
    neighbours[from]?.push(to);
    neighbours[to]?.push(from);
  }
  const farthest = (...known: number[][]): number[] => {
    const nearest = neighbours.map((_, at) => Math.min(...known.map((steps) => steps[at] ?? 0)));
    return stepsFrom(largestAt(nearest), neighbours);
  };
  const west = farthest(stepsFrom(largestAt(neighbours.map((list) => list.length)), neighbours));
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

/** Works in short slices, so that the page stays responsive. */
export async function layOut(graph: Graph): Promise<readonly Point[]> {
  const points = startingPoints(graph);
  const links = edgePairs(graph).map(([source, target]) => ({ source, target }));
  const simulation = forceSimulation(points)
    .force("links", forceLink(links).distance(LINK_LENGTH))
    .force("charge", forceManyBody().strength(-90))
    .force("room", forceCollide(LINK_LENGTH / 2))
    .force("x", forceX().strength(0.03))
    .force("y", forceY().strength(0.05))
    .stop();
  for (let tick = 0; tick < TICKS; ) {
    await new Promise((resume) => setTimeout(resume));
    const end = performance.now() + SLICE_MILLISECONDS;
    for (; tick < TICKS && performance.now() < end; tick++) simulation.tick();
  }
  return levelled(points);
}
