// The house editor's tool: passes the pointer to the active brush.

import { signal } from '@preact/signals';
import { Hammer } from 'lucide-preact';
import type { Shape } from '../../core/types';
import type { Tool } from '../extension';
import { pointer } from '../state/view';
import { COLOURS } from '../ui/shapes';
import { BRUSHES, type Stroke } from './brushes';
import { quarterTurn, removePart, setObject } from './changes';
import { type House, partArea } from './house';
import { areaOutline, tileGrid } from './shapes';
import { brushName, editHouse, house, objectFacing, selectedPart, selectPart } from './state';

/** The press that is under way. Escape clears it, and the release then does nothing. */
const activeStroke = signal<Stroke>();

export function turnSelection(): void {
  const part = selectedPart.value;
  if (part?.list !== 'objects') return;
  const object = house.value?.objects?.[part.index];
  if (object) editHouse(setObject(part.index, quarterTurn(object)), part);
}

export function removeSelection(): void {
  if (selectedPart.value) editHouse(removePart(selectedPart.value));
}

/** Turns the object that is about to be placed, or else the selected one. */
function turn(): void {
  if (brushName.value !== 'object') return turnSelection();
  objectFacing.value = quarterTurn({ facing: objectFacing.value }).facing!;
}

function cancel(): void {
  activeStroke.value = undefined;
  selectPart(undefined);
}

const KEY_ACTIONS: Record<string, () => void> = {
  r: turn,
  delete: removeSelection,
  backspace: removeSelection,
  escape: cancel,
};

function selectionShapes(current: House): Shape[] {
  const part = selectedPart.value;
  const area = part && partArea(current, part);
  return area ? [areaOutline(area, COLOURS.other, { fill: part.list === 'walls' ? 0 : 0.2 })] : [];
}

/** What releasing the press would do, or, with no press, what a click would. */
function brushShapes(current: House): Shape[] {
  const at = pointer.value;
  const stroke = activeStroke.value ?? (at && { start: at, at, isDrag: false });
  return stroke ? BRUSHES[brushName.value].apply(current, stroke).shapes : [];
}

export const buildTool: Tool = {
  id: 'build',
  title: 'Build',
  Icon: Hammer,
  hint: () => BRUSHES[brushName.value].hint,
  press(gesture) {
    activeStroke.value = { ...gesture };
  },
  drag(gesture) {
    if (activeStroke.value) activeStroke.value = { ...gesture };
  },
  release(gesture) {
    const isCancelled = !activeStroke.value;
    activeStroke.value = undefined;
    if (house.value && !isCancelled) BRUSHES[brushName.value].apply(house.value, gesture).commit?.();
  },
  key(event) {
    const action = event.type === 'keydown' ? KEY_ACTIONS[event.key.toLowerCase()] : undefined;
    action?.();
    return action !== undefined;
  },
  shapes() {
    const current = house.value;
    return current ? [...tileGrid(current), ...selectionShapes(current), ...brushShapes(current)] : [];
  },
};
