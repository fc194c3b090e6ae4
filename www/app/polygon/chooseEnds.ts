// Where the test route runs until the user places it: between two points that show how routers differ.

import { clamp } from '../../core/numbers';
import { VIEW_WIDTH } from '../../core/session';
import type { Point } from '../../core/types';
import { probeFloor, room } from '../state/inspect';
import { tryOrReport } from '../state/notices';
import { floorKind, scenario, session } from '../state/stage';
import { selectedActor } from '../state/view';
import { polygons } from './floor';
import { distance } from './geometry';
import { routeBy } from './wasm';

export type Ends = [from: Point, to: Point];

/** The heights at which ends are tried, as shares of the room's. */
const HEIGHTS = [0.3, 0.65, 0.92];
/** On a floor with more corners than this, trying many routes would hold up the page. */
const MAX_CORNERS = 400;
/** A pixel of detour counts for this many of slant. */
const DETOUR_WEIGHT = 20;

/** Higher for ends that have an obstacle between them, or failing that a slant, which a grid cannot follow. */
function interest([from, to]: Ends): number {
  const current = session.value;
  const route = current && tryOrReport(() => routeBy(current, 'polygon', from, to));
  if (!route?.reached) return -1;
  const slant = Math.min(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
  return (route.length - distance(from, to)) * DETOUR_WEIGHT + slant;
}

/** Two points of the floor, one on each side of the part of the room that the selected actor is in. */
export function chooseEnds(): Ends {
  const [roomWidth, roomHeight] = room.value?.size ?? [VIEW_WIDTH, 0];
  const { x, y } = selectedActor.value ?? { x: 0, y: Math.round(roomHeight * 0.75) };
  const width = scenario.value.room === undefined ? roomWidth : Math.min(roomWidth, VIEW_WIDTH);
  const left = clamp(x - Math.round(width / 2), 0, roomWidth - width);
  const floorAt = (across: number, down: number): Point => {
    const at: Point = [left + Math.round(width * across), Math.round(down)];
    return probeFloor(at)?.floor ?? at;
  };
  const level: Ends = [floorAt(0.22, y), floorAt(0.78, y)];

  const corners = polygons.value.reduce((sum, { points }) => sum + points.length, 0);
  if (floorKind.value !== 'boxes' && (corners === 0 || corners > MAX_CORNERS)) return level;
  const starts = HEIGHTS.map((share) => floorAt(0.12, roomHeight * share));
  const goals = HEIGHTS.map((share) => floorAt(0.88, roomHeight * share));
  const candidates = [level, ...starts.flatMap((start) => goals.map((goal): Ends => [start, goal]))];
  const scores = candidates.map(interest);
  return candidates[scores.indexOf(Math.max(...scores))]!;
}
