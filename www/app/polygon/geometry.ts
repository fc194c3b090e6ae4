// Geometry for hit-testing and framing in the editor. Routing has its own exact geometry in the wasm.

import { clamp } from '../../core/numbers';
import type { Point } from '../../core/types';

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

const edges = (ring: Point[]): [Point, Point][] => ring.map((from, index) => [from, ring[(index + 1) % ring.length]!]);

function distanceToEdge([from, to]: [Point, Point], at: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const lengthSquared = dx * dx + dy * dy || 1;
  const along = clamp(((at[0] - from[0]) * dx + (at[1] - from[1]) * dy) / lengthSquared, 0, 1);
  return distance(at, [from[0] + along * dx, from[1] + along * dy]);
}

/** The index of the least of `values`, if that is at most `limit`. */
export function indexOfLeast(values: number[], limit: number): number | undefined {
  let least = 0;
  for (const [index, value] of values.entries()) {
    if (value < values[least]!) least = index;
  }
  return values[least]! <= limit ? least : undefined;
}

/** The index of the corner nearest to `at`, if that is within `radius`. */
export function nearestCorner(ring: Point[], at: Point, radius: number): number | undefined {
  const distances = ring.map((corner) => distance(corner, at));
  return indexOfLeast(distances, radius);
}

/** The index of the corner that starts the edge nearest to `at`, if that edge is within `radius`. */
export function nearestEdge(ring: Point[], at: Point, radius: number): number | undefined {
  const distances = edges(ring).map((edge) => distanceToEdge(edge, at));
  return indexOfLeast(distances, radius);
}

/** Whether a point is inside a ring, by the non-zero winding rule. */
export function encloses(ring: Point[], [x, y]: Point): boolean {
  let winding = 0;
  for (const [[x0, y0], [x1, y1]] of edges(ring)) {
    const crossesRow = y0 > y !== y1 > y;
    if (crossesRow && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)) winding += Math.sign(y1 - y0);
  }
  return winding !== 0;
}

export function bounds(points: Point[]): [low: Point, high: Point] {
  const low = points.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1])]);
  const high = points.reduce((a, b) => [Math.max(a[0], b[0]), Math.max(a[1], b[1])]);
  return [low, high];
}

/** The area of a ring's bounding box. */
export function boundingArea(ring: Point[]): number {
  const [low, high] = bounds(ring);
  return (high[0] - low[0]) * (high[1] - low[1]);
}

/** How many times a route changes direction. A waypoint on a straight line is no turn. */
export function countTurns(route: Point[]): number {
  let turns = 0;
  for (let index = 1; index + 1 < route.length; index++) {
    const [x0, y0] = route[index - 1]!;
    const [x, y] = route[index]!;
    const [x1, y1] = route[index + 1]!;
    if ((x - x0) * (y1 - y) !== (y - y0) * (x1 - x)) turns++;
  }
  return turns;
}
