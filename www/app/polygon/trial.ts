// A route between two points of the user's choosing, which nobody walks: to watch while editing, and to compare.

import { computed, signal, untracked } from '@preact/signals';
import type { Point, Shape } from '../../core/types';
import { boxes, probe, room } from '../state/inspect';
import { attempt } from '../state/notices';
import { ask, scenario, session } from '../state/stage';
import { selected } from '../state/view';
import { INK, label, shape } from '../ui/shapes';
import { type Measured, routeBy, type RouterName, switches } from './wasm';

export type Ends = [from: Point, to: Point];

const VIEW_WIDTH = 320;

const placed = signal<{ place: string; ends: Ends }>();
const place = computed(() => `${room.value?.id} ${room.value?.size.join()}`);

/** Across the floor round the actor, at its height. */
const suggested = computed((): Ends => {
  void place.value;
  const [roomWidth, roomHeight] = room.peek()?.size ?? [VIEW_WIDTH, 0];
  const { x, y } = selected.peek() ?? { x: 0, y: Math.round(roomHeight * 0.75) };
  const width = scenario.peek().room === undefined ? roomWidth : Math.min(roomWidth, VIEW_WIDTH);
  const left = Math.max(0, Math.min(x - Math.round(width / 2), roomWidth - width));
  const end = (share: number): Point => {
    const at: Point = [left + Math.round(width * share), y];
    return untracked(() => probe(at)?.floor) ?? at;
  };
  return [end(0.22), end(0.78)];
});

export const ends = computed(() => (placed.value?.place === place.value ? placed.value.ends : suggested.value));

export function placeEnds(next: Ends): void {
  placed.value = { place: place.peek(), ends: next };
}

const switched = computed(() => JSON.stringify(ask(switches)));

/** It is found again when the floor or the ends change, but not at each tick: the grid is too slow for that. */
export function trial(router: RouterName, actor?: number): Measured | undefined {
  void [scenario.value, switched.value, boxes.value];
  const [current, [from, to]] = [session.value, ends.value];
  return current && attempt(() => routeBy(current, router, from, to, actor));
}

export const pixels = (length: number): string => `${length.toFixed(1)} px`;

export function routeShapes({ points, reached }: Measured, colour: string): Shape[] {
  return [
    shape('line', points, colour, { width: 2 }),
    shape('dot', points.slice(-1), reached ? colour : INK.bad, { fill: 1 }),
  ];
}

export const endShapes = ([from, to]: Ends): Shape[] => [label(from, 'A', INK.plain), label(to, 'B', INK.plain)];
