// The Use tool: sends the selected person to an object or to one side of it, and locks doors.

import { Hand } from 'lucide-preact';
import type { Point, Shape } from '../../core/types';
import type { Tool } from '../extension';
import { record, recordMove } from '../state/recording';
import { pointer, selectedActorId } from '../state/view';
import { COLOURS } from '../ui/shapes';
import { type Area, areaAt, CLOCKWISE, encloses, type House, objectArea, partAt, passageArea, tileAt } from './house';
import { areaCaption, areaOutline } from './shapes';
import { house, houseInfo } from './state';

/** An object's sides, clockwise from the way that it faces. */
const SIDES = ['front', 'right', 'back', 'left'];

/** What a click would do, and how to show that beforehand. */
interface Action {
  area: Area;
  text: string;
  run: (play: boolean) => void;
}

/** The row of tiles along each side of an area, in the order of `CLOCKWISE`. */
const tilesBeside = ([left, top, right, bottom]: Area): Area[] => [
  [right, top, right + 1, bottom],
  [left, bottom, right, bottom + 1],
  [left - 1, top, left, bottom],
  [left, top - 1, right, top],
];

function toggleLock(current: House, portal: number): Action {
  const locked = !houseInfo.value?.locked[portal];
  return {
    area: passageArea(current.portals![portal]!),
    text: locked ? 'lock' : 'unlock',
    run: () => record([{ op: 'portal', portal, locked }]),
  };
}

function goNear(current: House, index: number, actor: number): Action {
  const object = current.objects![index]!;
  return {
    area: objectArea(object),
    text: `near the ${object.kind}`,
    run: (play) => recordMove({ op: 'goto', actor, object: index }, play),
  };
}

/** Going to the side of whichever solid object a pixel is beside. A front wins over any other side. */
function goBeside(current: House, pixel: Point, actor: number): Action | undefined {
  const tile = areaAt(tileAt(current, pixel));
  let found: Action | undefined;
  for (const [index, object] of (current.objects ?? []).entries()) {
    if (object.walkable || object.in !== undefined) continue;
    const rows = tilesBeside(objectArea(object));
    const direction = rows.findIndex((row) => encloses(row, tile));
    if (direction < 0) continue;
    const side = SIDES.at(direction - CLOCKWISE.indexOf(object.facing ?? 'S'));
    const action: Action = {
      area: rows[direction]!,
      text: `${side} of the ${object.kind}`,
      run: (play) => recordMove({ op: 'goto', actor, object: index, side }, play),
    };
    if (side === 'front') return action;
    found ??= action;
  }
  return found;
}

function actionAt(pixel: Point): Action | undefined {
  const current = house.value;
  const actor = selectedActorId.value;
  if (!current) return undefined;
  const part = partAt(current, pixel);
  if (part?.list === 'portals') return toggleLock(current, part.index);
  if (actor === undefined) return undefined;
  if (part?.list !== 'objects') return goBeside(current, pixel, actor);
  // A rug in front of a sofa counts as the sofa's front.
  const beside = current.objects![part.index]!.walkable ? goBeside(current, pixel, actor) : undefined;
  return beside ?? goNear(current, part.index, actor);
}

function shapes(): Shape[] {
  const action = pointer.value && actionAt(pointer.value);
  if (!action) return [];
  return [areaOutline(action.area, COLOURS.accent), areaCaption(action.area, action.text, COLOURS.accent)];
}

export const useTool: Tool = {
  id: 'use',
  title: 'Use',
  Icon: Hand,
  hint: () => 'Click furniture to go near it, or the floor beside it to go to that side. Click a door to lock it.',
  release: ({ at, shift }) => actionAt(at)?.run(!shift),
  shapes,
};
