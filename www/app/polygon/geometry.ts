// What the pointer is on. Routing has its own exact geometry in the wasm.

import type { Point } from '../../core/types';

export const gap = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

const edges = (ring: Point[]): [Point, Point][] => ring.map((from, index) => [from, ring[(index + 1) % ring.length]!]);

function gapToEdge([from, to]: [Point, Point], at: Point): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((at[0] - from[0]) * dx + (at[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(along, 1));
  return gap(at, [from[0] + share * dx, from[1] + share * dy]);
}

/** The place of the least of `gaps`, if that is within `reach`. */
export function nearest(gaps: number[], reach: number): number | undefined {
  const best = gaps.reduce((least, one, index) => (one < gaps[least]! ? index : least), 0);
  return gaps[best]! <= reach ? best : undefined;
}

export const cornerGaps = (ring: Point[], at: Point): number[] => ring.map((corner) => gap(corner, at));
export const edgeGaps = (ring: Point[], at: Point): number[] => edges(ring).map((edge) => gapToEdge(edge, at));

export function encloses(ring: Point[], [x, y]: Point): boolean {
  let winding = 0;
  for (const [[x0, y0], [x1, y1]] of edges(ring)) {
    if (y0 > y !== y1 > y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)) winding += Math.sign(y1 - y0);
  }
  return winding !== 0;
}

export function bounds(points: Point[]): [low: Point, high: Point] {
  const extreme = (pick: typeof Math.min): Point => points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
  return [extreme(Math.min), extreme(Math.max)];
}

export function extent(ring: Point[]): number {
  const [low, high] = bounds(ring);
  return (high[0] - low[0]) * (high[1] - low[1]);
}

export const rectangle = ([left, top]: Point, [right, bottom]: Point): Point[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

/** A waypoint on a straight line is no turn. */
export function countTurns(line: Point[]): number {
  const bends = ([x, y]: Point, before: number): boolean => {
    const [[x0, y0], [x1, y1]] = [line[before]!, line[before + 2]!];
    return (x - x0) * (y1 - y) !== (y - y0) * (x1 - x);
  };
  return line.slice(1, -1).filter(bends).length;
}
