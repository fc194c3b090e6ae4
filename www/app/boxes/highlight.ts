// Boxes, objects and faults that a panel points out in the room.

import { effect, signal } from '@preact/signals';
import type { Shape } from '../../core/types';
import { boxes, objects, roomId } from '../state/inspect';
import { panelId } from '../state/view';
import { COLOURS, label, rectangle, shape } from '../ui/shapes';

/** The shapes of what the pointer or the focus is on in a panel. */
export const hoverHighlight = signal<Shape[]>();
/** The shapes of what was last clicked in a panel. They show while nothing is hovered over. */
export const pinnedHighlight = signal<{ key: string; shapes: Shape[] }>();

effect(() => {
  void [panelId.value, roomId.value];
  hoverHighlight.value = undefined;
  pinnedHighlight.value = undefined;
});

export const highlightShapes = (): Shape[] => hoverHighlight.value ?? pinnedHighlight.value?.shapes ?? [];

export function boxOutline(id: number, colour: string = COLOURS.accent): Shape[] {
  const box = boxes.peek()[id - 1];
  if (!box) return [];
  return [shape('polygon', box.corners, colour, { fill: 0.3, width: 2.5 }), label(box.centre, `${id}`, colour)];
}

/** An object's bounds and its walk-to point, if it is in this room. */
export function objectOutline(id: number): Shape[] {
  const object = objects.peek().find((other) => other.id === id);
  if (!object) return [];
  const { at, size, walkTo } = object;
  const bounds = rectangle(at, [at[0] + size[0], at[1] + size[1]]);
  return [shape('polygon', bounds, COLOURS.accent, { fill: 0.2, width: 2 }), shape('dot', [walkTo], COLOURS.accent)];
}

/** Props that show `shapes` in the room while an element has the pointer or the focus. */
export function highlightOnHover(shapes: () => Shape[]): Record<string, () => void> {
  const show = (): void => void (hoverHighlight.value = shapes());
  const hide = (): void => void (hoverHighlight.value = undefined);
  return { onPointerEnter: show, onPointerLeave: hide, onFocusIn: show, onFocusOut: hide };
}
