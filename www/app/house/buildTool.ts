// The editor on the stage: passes the pointer to the chosen brush.

import { signal } from '@preact/signals';
import { Hammer } from 'lucide-preact';
import type { Shape } from '../../core/types';
import type { Tool } from '../extension';
import { pointer } from '../state/view';
import { INK } from '../ui/shapes';
import { BRUSHES, type Stroke } from './brushes';
import { quarterTurn, removePart, setObject } from './changes';
import { areaOf } from './house';
import { grid, outline } from './shapes';
import { brushName, house, objectFacing, rebuild, select, selection } from './state';

/** The press that is under way. Escape clears it, and the release then does nothing. */
const held = signal<Stroke>();

export function turnSelection(): void {
  const part = selection.value;
  const object = part?.list === 'objects' && house.value?.objects?.[part.index];
  if (object) rebuild(setObject(part.index, quarterTurn(object)), part);
}

export function removeSelection(): void {
  if (selection.value) rebuild(removePart(selection.value));
}

function turn(): void {
  if (brushName.value !== 'object') return turnSelection();
  objectFacing.value = quarterTurn({ kind: '', at: [0, 0], facing: objectFacing.value }).facing!;
}

function cancel(): void {
  held.value = undefined;
  select(undefined);
}

const KEYS: Record<string, () => void> = {
  r: turn,
  delete: removeSelection,
  backspace: removeSelection,
  escape: cancel,
};

function shapes(): Shape[] {
  if (!house.value) return [];
  const stroke = held.value ?? (pointer.value && { start: pointer.value, at: pointer.value, moved: false });
  const selected = selection.value && areaOf(house.value, selection.value);
  return [
    ...grid(house.value),
    ...(selected ? [outline(selected, INK.other, { fill: selection.value?.list === 'walls' ? 0 : 0.2 })] : []),
    ...(stroke ? BRUSHES[brushName.value].draft(house.value, stroke).shapes : []),
  ];
}

export const buildTool: Tool = {
  id: 'build',
  title: 'Build',
  Icon: Hammer,
  hint: () => BRUSHES[brushName.value].hint,
  press: (gesture) => (held.value = { ...gesture }),
  drag: (gesture) => (held.value &&= { ...gesture }),
  release(gesture) {
    const isCancelled = !held.value;
    held.value = undefined;
    if (house.value && !isCancelled) BRUSHES[brushName.value].draft(house.value, gesture).commit?.();
  },
  key(event) {
    const action = event.type === 'keydown' ? KEYS[event.key.toLowerCase()] : undefined;
    action?.();
    return action !== undefined;
  },
  shapes,
};
