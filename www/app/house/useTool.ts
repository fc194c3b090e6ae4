// Sends the selected person to an object or to one side of it, and locks doors.

import { Hand } from 'lucide-preact';
import type { Point, Shape } from '../../core/types';
import type { Tool } from '../extension';
import { record, send } from '../state/recording';
import { pointer, selectedId } from '../state/view';
import { INK } from '../ui/shapes';
import { type Area, CLOCKWISE, encloses, type House, moved, objectArea, partAt, passage, tileAt } from './house';
import { caption, outline } from './shapes';
import { facts, house } from './state';

/** Clockwise, as the object itself faces. */
const SIDES = ['front', 'right', 'back', 'left'];

interface Use {
  area: Area;
  text: string;
  run: (play: boolean) => void;
}

/** The tiles along each side, in the order of `CLOCKWISE`. */
const strips = ([left, top, right, bottom]: Area): Area[] => [
  [right, top, right + 1, bottom],
  [left, bottom, right, bottom + 1],
  [left - 1, top, left, bottom],
  [left, top - 1, right, top],
];

function sideAt(current: House, pixel: Point, actor: number): Use | undefined {
  const tile = tileAt(current, pixel);
  const uses = (current.objects ?? []).flatMap((object, index) => {
    const sides = object.walkable || object.in !== undefined ? [] : strips(objectArea(object));
    const direction = sides.findIndex((strip) => encloses(strip, [...tile, ...moved(tile, [1, 1])]));
    if (direction < 0) return [];
    const side = SIDES.at(direction - CLOCKWISE.indexOf(object.facing ?? 'S'));
    const run = (play: boolean): void => void send({ op: 'goto', actor, object: index, side }, play);
    return [{ area: sides[direction]!, text: `${side} of the ${object.kind}`, run, side }];
  });
  return uses.find(({ side }) => side === 'front') ?? uses[0];
}

function useAt(pixel: Point): Use | undefined {
  const [current, actor] = [house.value, selectedId.value];
  if (!current) return undefined;
  const part = partAt(current, pixel);
  if (part?.list === 'portals') {
    const locked = !facts.value?.locked[part.index];
    const run = (): void => void record([{ op: 'portal', portal: part.index, locked }]);
    return { area: passage(current.portals![part.index]!), text: locked ? 'lock' : 'unlock', run };
  }
  if (actor === undefined) return undefined;
  const object = part?.list === 'objects' ? current.objects![part.index] : undefined;
  const run = (play: boolean): void => void send({ op: 'goto', actor, object: part?.index }, play);
  const near = object && { area: objectArea(object), text: `near the ${object.kind}`, run };
  return object && !object.walkable ? near : (sideAt(current, pixel, actor) ?? near);
}

function shapes(): Shape[] {
  const use = pointer.value && useAt(pointer.value);
  return use ? [outline(use.area, INK.accent), caption(use.area, use.text, INK.accent)] : [];
}

export const useTool: Tool = {
  id: 'use',
  title: 'Use',
  Icon: Hand,
  hint: () => 'Click furniture to go near it, or the floor beside it to go to that side. Click a door to lock it.',
  release: ({ at, shift }) => useAt(at)?.run(!shift),
  shapes,
};
