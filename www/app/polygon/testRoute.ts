// The test route from A to B, which nobody walks. It shows what an edit does, and how the routers compare.

import { computed, signal, untracked } from '@preact/signals';
import type { Session } from '../../core/session';
import type { Point, Shape } from '../../core/types';
import { boxes, room } from '../state/inspect';
import { tryOrReport } from '../state/notices';
import { playback, querySession, scenario, session } from '../state/stage';
import { selectedActorId } from '../state/view';
import { COLOURS, label, shape } from '../ui/shapes';
import { chooseEnds, type Ends } from './chooseEnds';
import { type MeasuredRoute, polygonSwitches, routeBy } from './wasm';

/** Changes whenever the room or its size does. */
const roomKey = computed(() => `${room.value?.id} ${room.value?.size.join()}`);
/** Where the user put the ends, and in which room. */
const userEnds = signal<{ roomKey: string; ends: Ends }>();

const defaultEnds = computed((): Ends => {
  void [roomKey.value, session.value];
  return untracked(chooseEnds);
});

export const testEnds = computed(() => {
  const placed = userEnds.value;
  return placed?.roomKey === roomKey.value ? placed.ends : defaultEnds.value;
});

export function setTestEnds(ends: Ends): void {
  userEnds.value = { roomKey: roomKey.peek(), ends };
}

/** Changes whenever a polygon is switched on or off. */
const switchesKey = computed(() => JSON.stringify(querySession(polygonSwitches)));

/** What a test route is made from. A caller's `computed` follows the floor and the ends, but not the tick. */
export function followTestRoute(): { current: Session | undefined; ends: Ends } {
  void [scenario.value, switchesKey.value, boxes.value];
  return { current: session.value, ends: testEnds.value };
}

export const formatPixels = (length: number): string => `${length.toFixed(1)} px`;

export function routeShapes({ points, reached }: MeasuredRoute, colour: string): Shape[] {
  return [shape('line', points, colour, { width: 2 }), shape('dot', points.slice(-1), reached ? colour : COLOURS.bad)];
}

export const endShapes = ([from, to]: Ends): Shape[] => [
  label(from, 'A', COLOURS.plain),
  label(to, 'B', COLOURS.plain),
];

/** The polygon route for the selected actor's footprint, with its ends and its length. */
export const testRouteShapes = computed((): Shape[] => {
  const { current, ends } = followTestRoute();
  const route = current && tryOrReport(() => routeBy(current, 'polygon', ...ends, selectedActorId.value));
  if (!route) return [];
  const [x, y] = testEnds.value[1];
  const aboveEnd: Point = [x, y - playback.display.viewport.width / 36];
  const result = route.reached
    ? label(aboveEnd, formatPixels(route.length), COLOURS.plain)
    : label(aboveEnd, 'cannot be reached', COLOURS.bad);
  return [...routeShapes(route, COLOURS.plain), ...endShapes(testEnds.value), result];
});
