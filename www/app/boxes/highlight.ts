// Boxes, objects and faults that a panel points out in the room.

import { effect, signal } from '@preact/signals';
import type { Shape } from '../../core/types';
import { boxes, roomId } from '../state/inspect';
import { panelId } from '../state/view';
import { COLOURS, label, shape } from '../ui/shapes';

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

/** Props that show `shapes` in the room while an element has the pointer or the focus. */
export function highlightOnHover(shapes: () => Shape[]): Record<string, () => void> {
  const show = (): void => void (hoverHighlight.value = shapes());
  const hide = (): void => void (hoverHighlight.value = undefined);
  return { onPointerEnter: show, onPointerLeave: hide, onFocusIn: show, onFocusOut: hide };
}
