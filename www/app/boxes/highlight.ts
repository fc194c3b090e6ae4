// Boxes, objects and faults that a panel points out in the room.

import { effect, signal } from '@preact/signals';
import type { Point, Shape } from '../../core/types';
import { boxes, roomId } from '../state/inspect';
import { panelId } from '../state/view';
import { INK, label, shape } from '../ui/shapes';

/** What the pointer or the focus is on in a panel, and what was last clicked there. */
export const glanced = signal<Shape[]>();
export const pinned = signal<{ key: string; shapes: Shape[] }>();

effect(() => {
  void [panelId.value, roomId.value];
  glanced.value = pinned.value = undefined;
});

export const highlightShapes = (): Shape[] => glanced.value ?? pinned.value?.shapes ?? [];

export function outline(id: number, colour: string = INK.accent): Shape[] {
  const box = boxes.peek()[id - 1];
  return box
    ? [shape('polygon', box.corners, colour, { fill: 0.3, width: 2.5 }), label(box.centre, `${id}`, colour)]
    : [];
}

export const rectangle = ([x, y]: Point, [width, height]: Point): Point[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

/** Props that show `shapes` in the room while an element has the pointer or the focus. */
export function glancing(shapes: () => Shape[]): Record<string, () => void> {
  const show = (): void => void (glanced.value = shapes());
  const hide = (): void => void (glanced.value = undefined);
  return { onPointerEnter: show, onPointerLeave: hide, onFocusIn: show, onFocusOut: hide };
}
